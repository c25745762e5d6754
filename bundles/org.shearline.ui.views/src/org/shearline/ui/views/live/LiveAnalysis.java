package org.shearline.ui.views.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.shearline.engine.PlanException;
import org.shearline.engine.dropins.Dropins;
import org.shearline.model.Calibration;
import org.shearline.model.Material;
import org.shearline.model.NamedElement;
import org.shearline.model.Regime;
import org.shearline.model.Study;
import org.shearline.model.TestSeries;
import org.shearline.model.Tool;
import org.shearline.model.content.Labels;
import org.shearline.ui.session.DisplayUnits;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.SessionChange;
import org.shearline.ui.session.Sessions;
import org.shearline.ui.views.analysis.Analysis;
import org.shearline.ui.views.analysis.Choices;
import org.shearline.ui.views.analysis.Fits;
import org.shearline.ui.views.analysis.Step;
import org.shearline.ui.views.analysis.Studies;
import org.shearline.ui.views.analysis.Task;
import org.shearline.ui.views.live.State.Phase;

/**
 * The one analysis that all views show. It follows the active editor while a view listens, and is
 * used on the UI thread only.
 */
public final class LiveAnalysis {
    private static final LiveAnalysis INSTANCE = new LiveAnalysis();
    private static final String NO_PROJECT = "Open a project to see its charts and results.";
    private static final String NO_STUDY =
            "This project has no study yet. Add one in the editor, and its results appear here.";

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<NamedElement, Choices> choices = new WeakHashMap<>();
    private final Latest work = new Latest();
    private Optional<NamedElement> subject = Optional.empty();
    private State state = new State(Phase.EMPTY, Optional.empty(), NO_PROJECT);
    private Basis basis = Basis.NONE;
    private boolean queued;

    private LiveAnalysis() {}

    public static LiveAnalysis get() {
        return INSTANCE;
    }

    /** Tells a view of every change of state or choices, until it is disposed. */
    public void listen(Widget view, Runnable listener) {
        listeners.add(listener);
        Display display = view.getDisplay();
        // Every view subscribes, so that any may close; only the first passes changes on.
        Sessions.listen(view, change -> ifFirst(listener, () -> follow(change)));
        Runnable solversChanged = () -> display.asyncExec(() -> ifFirst(listener, this::recompute));
        Dropins.running().addListener(solversChanged);
        view.addDisposeListener(
                event -> {
                    Dropins.running().removeListener(solversChanged);
                    listeners.remove(listener);
                    if (listeners.isEmpty()) {
                        show(Optional.empty());
                    }
                });
        ifFirst(listener, () -> follow(SessionChange.ACTIVATION));
        listener.run();
    }

    public State state() {
        return state;
    }

    /** How much of the running computation is done, from 0 to 1. */
    public double progress() {
        return work.share();
    }

    /** The study, or the test series being fitted. */
    public Optional<NamedElement> subject() {
        return subject;
    }

    /** All that the active project has to show. */
    public List<NamedElement> subjects() {
        return Sessions.active().map(session -> Subjects.of(session.project())).orElse(List.of());
    }

    /** Shows another subject. The editor follows only if it is on a study's page. */
    public void choose(NamedElement chosen) {
        show(Optional.of(chosen));
        if (selection().orElse(null) instanceof Study) {
            Sessions.active().ifPresent(session -> session.reveal(chosen));
        }
    }

    /** Says so if editing the selected element would not change what is shown; else empty. */
    public String remark() {
        return selection()
                .filter(
                        it ->
                                it instanceof Tool
                                        || it instanceof Material
                                        || it instanceof Regime
                                        || it instanceof TestSeries)
                .filter(it -> subject.isPresent() && !Subjects.uses(subject.get(), it))
                .map(it -> Labels.of(it) + " is not used here.")
                .orElse("");
    }

    public Choices choices() {
        return subject.map(choices::get).orElse(Choices.NONE).withInch(DisplayUnits.inch());
    }

    /** Changes what is chosen about the figures of the shown subject. */
    public void changeChoices(UnaryOperator<Choices> change) {
        String filter = choices().value(Choices.FILTER);
        subject.ifPresent(shown -> choices.put(shown, change.apply(choices())));
        if (filter.equals(choices().value(Choices.FILTER))) {
            publish(state);
        } else {
            recompute();
        }
    }

    /** Makes the change to the project as one undoable step, unless the analysis is out of date. */
    public void take(Step step) {
        if (state.phase() == Phase.CURRENT) {
            ProjectSession session = Sessions.active().orElseThrow();
            NamedElement shown = subject.orElseThrow();
            EObject[] changed = new EObject[1];
            session.edit(step.label(), () -> changed[0] = step.change().apply(shown));
            session.reveal(changed[0]);
        }
    }

    /** Stops computing until the next edit. */
    public void cancel() {
        hold(Phase.CANCELLED, "Cancelled.");
    }

    /** Marks the results as out of date at once, and starts after the present burst of changes. */
    public void recompute() {
        basis = Basis.NONE;
        Optional<ProjectSession> session = Sessions.active();
        Optional<String> invalid = session.flatMap(ProjectSession::invalidInput);
        if (subject.isEmpty()) {
            hold(Phase.EMPTY, session.isEmpty() ? NO_PROJECT : NO_STUDY);
        } else if (invalid.isPresent()) {
            hold(Phase.WAITING, invalid.get());
        } else {
            hold(Phase.COMPUTING, "");
            if (!queued) {
                queued = true;
                Display.getCurrent().asyncExec(this::start);
            }
        }
    }

    private void follow(SessionChange change) {
        Optional<ProjectSession> session = Sessions.active();
        Optional<NamedElement> kept =
                session.flatMap(open -> subject.flatMap(it -> Subjects.find(open.project(), it)));
        switch (change) {
            case ACTIVATION -> show(selected(Optional.empty()));
            case SELECTION -> select(selected(kept));
            case MODEL -> {
                kept.ifPresent(same -> choices.put(same, choices()));
                if (kept.map(Basis::of).filter(basis::equals).isPresent()) {
                    publish(state);
                } else {
                    show(kept.or(() -> selected(Optional.empty())));
                }
            }
            case INPUT_VALIDITY -> recompute();
            default -> publish(state);
        }
    }

    private void select(Optional<NamedElement> wanted) {
        if (!wanted.equals(subject)) {
            show(wanted);
        }
        changeChoices(
                chosen ->
                        selection().orElse(null) instanceof Calibration stored
                                        && stored.getLaw() != null
                                ? chosen.with(Choices.LAW, stored.getLaw())
                                : chosen);
    }

    private static Optional<EObject> selection() {
        return Sessions.active().flatMap(ProjectSession::selection);
    }

    private static Optional<NamedElement> selected(Optional<NamedElement> shown) {
        return Sessions.active()
                .map(ProjectSession::project)
                .flatMap(
                        project ->
                                Subjects.forSelection(project, selection().orElse(project), shown));
    }

    private void show(Optional<NamedElement> wanted) {
        if (!wanted.equals(subject)) {
            subject = wanted;
            state = new State(Phase.EMPTY, Optional.empty(), "");
        }
        recompute();
    }

    private void start() {
        queued = false;
        if (state.phase() != Phase.COMPUTING) {
            return;
        }
        basis = Basis.of(subject.orElseThrow());
        try {
            work.start(
                    task(),
                    analysis -> publish(new State(Phase.CURRENT, Optional.of(analysis), "")),
                    this::fail);
        } catch (PlanException e) {
            fail(e.getMessage());
        }
    }

    private Task<Analysis> task() {
        return subject.orElseThrow() instanceof Study study
                ? Studies.task(study, Dropins.running().catalog())
                : Fits.task((TestSeries) subject.get(), choices().value(Choices.FILTER));
    }

    private void fail(String message) {
        publish(new State(Phase.FAILED, Optional.empty(), message));
    }

    private void hold(Phase phase, String message) {
        work.cancel();
        publish(new State(phase, state.analysis(), message));
    }

    private void publish(State changed) {
        state = changed;
        listeners.forEach(Runnable::run);
    }

    private void ifFirst(Runnable listener, Runnable action) {
        if (listeners.indexOf(listener) == 0) {
            action.run();
        }
    }
}
