package org.shearline.ui.lab.internal.signal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.shearline.api.unit.ValueException;
import org.shearline.report.figure.Interval;
import org.shearline.tables.series.ForceAxis;
import org.shearline.tables.series.SeriesTarget.NewTest;
import org.shearline.tables.signal.Window;
import org.shearline.tables.steady.Cut;
import org.shearline.tables.steady.Measurement;
import org.shearline.tables.steady.RecordAnalysis;
import org.shearline.ui.charts.FigureCanvas;
import org.shearline.ui.charts.Navigation;
import org.shearline.ui.lab.internal.common.Controls;
import org.shearline.ui.lab.internal.common.NoteBox;
import org.shearline.ui.lab.internal.common.TargetFields;
import org.shearline.ui.lab.internal.common.Wording;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.SessionChange;
import org.shearline.ui.session.Sessions;

/** Plots a record, measures the window that the user drags, and adds the forces as a test. */
final class SignalWindow extends Dialog {
    private static final int PLOT_WIDTH = 1000;
    private static final int PLOT_HEIGHT = 500;

    private RecordSource source;
    private FigureCanvas canvas;
    private WindowFields window;
    private ChannelsPane channels;
    private NoteBox notes;
    private ConditionFields conditions;
    private TargetFields target;
    private Label status;
    private Button add;
    private RecordAnalysis analysis;
    private Window view;
    private Optional<Measurement> measured = Optional.empty();

    SignalWindow(Shell parent) {
        super(parent);
        setShellStyle(SWT.SHELL_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    void load(Path file) {
        source.load(file);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Dynamometer Record");
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 10).spacing(6, 6).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        source = new RecordSource(area, this::show, this::showNothing);
        canvas = new FigureCanvas(area);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(PLOT_WIDTH, PLOT_HEIGHT)
                .applyTo(canvas);
        canvas.setNavigation(Navigation.ALONG_X);
        canvas.onRangeChanged(this::viewChanged);
        window = new WindowFields(area, this::measure);
        channels = new ChannelsPane(area, this::measure);
        notes = new NoteBox(area);
        GridDataFactory.fillDefaults().applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
        conditions = new ConditionFields(area, this::judge);
        target = new TargetFields(area, this::judge);
        createLastRow(area);
        Sessions.listen(area, this::sessionChanged);
        Sessions.active().ifPresent(target::offer);
        showNothing(RecordSource.INVITATION);
        return area;
    }

    private void createLastRow(Composite area) {
        Composite row = Controls.row(area, 3);
        status = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(PLOT_WIDTH / 2, SWT.DEFAULT)
                .applyTo(status);
        Button close = new Button(row, SWT.PUSH);
        close.setText(IDialogConstants.CLOSE_LABEL);
        close.addListener(SWT.Selection, event -> close());
        add = new Button(row, SWT.PUSH);
        add.setText("&Add Test");
        add.addListener(SWT.Selection, event -> Sessions.active().ifPresent(this::addTest));
    }

    private void sessionChanged(SessionChange change) {
        if (change == SessionChange.ACTIVATION || change == SessionChange.MODEL) {
            Sessions.active().ifPresent(target::offer);
            judge();
        }
    }

    private void showNothing(String reason) {
        analysis = null;
        canvas.setMessage(reason);
        window.offer(List.of());
        measure();
    }

    private void show(RecordAnalysis next) {
        analysis = next;
        view = next.recording().span();
        channels.offer(next.recording().channels());
        window.offer(next.cuts());
        Sessions.active().ifPresent(session -> target.suggest(session.project(), file()));
        window.set(next.longestCut().map(Cut::steady).orElse(view));
    }

    private Path file() {
        return Path.of(analysis.recording().source());
    }

    private void viewChanged(Interval range) {
        view = new Window(range.min(), range.max());
        plot();
    }

    private void measure() {
        measured = Optional.empty();
        List<String> said = new ArrayList<>();
        if (analysis != null) {
            said.addAll(analysis.recording().notes());
            countOfCuts().ifPresent(said::add);
            try {
                Measurement result = analysis.measure(window.window(), window.isRaw());
                measured = Optional.of(result);
                said.addAll(result.warnings());
            } catch (ValueException e) {
                said.add(e.getMessage());
            }
            plot();
        }
        // While a typed window is unusable, the last good one stays there to be dragged.
        measured.map(Measurement::window)
                .ifPresent(
                        used ->
                                canvas.setSpan(
                                        new Interval(used.from(), used.to()), this::dragged));
        channels.show(measured);
        notes.show(said);
        judge();
    }

    private void dragged(Interval range) {
        window.set(new Window(range.min(), range.max()));
    }

    private Optional<String> countOfCuts() {
        int cuts = analysis.cuts().size();
        if (cuts == 1) {
            return Optional.empty();
        }
        return Optional.of(
                cuts == 0
                        ? RecordAnalysis.NO_CUT
                        : "The record holds " + cuts + " cuts; add each that you need");
    }

    private void plot() {
        SignalFigure figure = new SignalFigure(analysis.recording(), view);
        measured.ifPresent(figure::addIdleLevels);
        canvas.setFigure(figure.build());
    }

    /** Says what Add Test would do, or why it cannot. */
    private void judge() {
        Optional<ProjectSession> session = Sessions.active();
        add.setEnabled(false);
        if (measured.isEmpty()) {
            say("");
        } else if (session.isEmpty()) {
            say("To keep these forces as a test, open a project.");
        } else if (channels.axes().isEmpty()) {
            say("Drag the shaded window if need be, then say which force each channel measures.");
        } else if (!target.hasSeries()) {
            say("Name the series to add to.");
        } else {
            try {
                test();
                add.setEnabled(true);
                say(
                        "The test goes into "
                                + target.describe(session.get().project())
                                + " of "
                                + session.get().file().getFileName()
                                + ".");
            } catch (ValueException e) {
                say("Cannot add the test: " + e.getMessage() + ".");
            }
        }
    }

    private NewTest test() {
        Measurement result = measured.orElseThrow();
        return new NewTest(conditions.values(), Optional.empty())
                .withForces(ForceAxis.forces(channels.axes(), result), file(), result.window());
    }

    private void addTest(ProjectSession session) {
        List<String> materials =
                target.add(
                        session, "Add test from " + file().getFileName(), file(), List.of(test()));
        // Until something changes, a second click would only add the same test again.
        add.setEnabled(false);
        StringBuilder done =
                new StringBuilder("Added to " + target.describe(session.project()) + ".");
        materials.forEach(note -> done.append(' ').append(Wording.sentence(note)));
        say(done.toString());
    }

    private void say(String text) {
        status.setText(LegacyActionTools.escapeMnemonics(text));
        status.requestLayout();
    }
}
