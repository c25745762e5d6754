package org.shearline.ui.views.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.shearline.model.NamedElement;
import org.shearline.model.content.Labels;
import org.shearline.report.figure.Figure;
import org.shearline.ui.charts.FigureCanvas;
import org.shearline.ui.views.analysis.Analysis;
import org.shearline.ui.views.analysis.Choices;
import org.shearline.ui.views.analysis.Chooser;
import org.shearline.ui.views.analysis.Chooser.Option;
import org.shearline.ui.views.analysis.Page;
import org.shearline.ui.views.analysis.Picture;
import org.shearline.ui.views.live.Latest;
import org.shearline.ui.views.live.LiveAnalysis;
import org.shearline.ui.views.live.State;
import org.shearline.ui.views.live.State.Phase;

/** The figures of the shown study or calibration, in a tab for each group that suits it. */
public final class ChartsView extends ViewPart {
    public static final String ID = "org.shearline.ui.views.charts";

    private static final String NO_FIGURE = "There is nothing to draw. The Results view says why.";

    private final LiveAnalysis live = LiveAnalysis.get();
    private final Latest painting = new Latest();
    private Optional<Request> request = Optional.empty();
    private Optional<Picture> picture = Optional.empty();
    private Optional<NamedElement> opened = Optional.empty();
    private SubjectBar subjects;
    private Tabs tabs;
    private ChooserBar choosers;
    private FigureGrid grid;
    private StatusStrip status;
    private ChartActions actions;
    private Grace grace;

    private record Request(Page page, Choices choices) {}

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        subjects = new SubjectBar(parent);
        tabs = new Tabs(parent, SWT.TOP, this::update);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs.control());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(tabs.body());
        choosers =
                new ChooserBar(
                        tabs.body(), (id, value) -> live.changeChoices(it -> it.with(id, value)));
        grid = new FigureGrid(tabs.body());
        status = new StatusStrip(parent);
        grace = new Grace(parent, this::markStale);
        tabs.body()
                .addListener(
                        SWT.Resize,
                        event -> picture.filter(any -> isCurrent()).ifPresent(this::draw));
        actions = new ChartActions(getViewSite().getActionBars(), grid);
        live.listen(parent, this::update);
    }

    /** The canvases on show, of which there is at least one. */
    public List<FigureCanvas> canvases() {
        return grid.canvases();
    }

    /** Whether the figures are those of the project and the choices as they are now. */
    public boolean isCurrent() {
        return request.isPresent() && !painting.isRunning();
    }

    @Override
    public void setFocus() {
        tabs.control().forceFocus();
    }

    @Override
    public void dispose() {
        painting.cancel();
        super.dispose();
    }

    private void update() {
        State state = live.state();
        EditorHistory.lendTo(getViewSite());
        subjects.update();
        status.update();
        if (state.current().isPresent()) {
            paint(state.current().get());
            return;
        }
        painting.cancel();
        request = Optional.empty();
        if (state.phase() == Phase.COMPUTING && picture.isPresent()) {
            grace.start();
        } else if (state.analysis().isPresent() && picture.isPresent()) {
            markStale();
        } else {
            showMessage(state.message());
        }
    }

    private void paint(Analysis analysis) {
        if (analysis.pages().isEmpty()) {
            painting.cancel();
            showMessage(analysis.summary());
            return;
        }
        tabs.show(analysis.pages().stream().map(Page::title).toList());
        if (!opened.equals(live.subject())) {
            opened = live.subject();
            Opening.tab(subjectName(), analysis.pages()).ifPresent(tabs::open);
        }
        Request wanted = new Request(analysis.pages().get(tabs.index()), live.choices());
        if (!request.equals(Optional.of(wanted))) {
            request = Optional.of(wanted);

            grace.start();
            painting.start(
                    progress -> wanted.page().painter().apply(wanted.choices(), progress),
                    this::draw,
                    this::showMessageInTab);
        }
    }

    private void draw(Picture drawn) {
        grace.stop();
        picture = Optional.of(drawn);
        subjects.offer(drawn.step());
        List<Figure> figures = drawn.figures();
        List<Chooser> offered = new ArrayList<>(drawn.choosers());
        if (figures.size() > grid.capacity()) {
            String id = "figure of " + request.orElseThrow().page().title();
            String wanted = live.choices().value(id);
            Figure first =
                    figures.stream()
                            .filter(it -> it.id().equals(wanted))
                            .findFirst()
                            .or(() -> Opening.figure(subjectName(), drawn.figures()))
                            .orElse(figures.get(0));
            offered.add(0, new Chooser(id, ChooserBar.FIGURE, options(figures), first.id()));
            figures = figures.stream().dropWhile(it -> it != first).limit(grid.capacity()).toList();
        }
        showChoosers(offered);
        actions.setEnabled(!figures.isEmpty());
        if (figures.isEmpty()) {
            grid.showMessage(NO_FIGURE);
        } else {
            grid.show(figures);
        }
    }

    private String subjectName() {
        return live.subject().map(Labels::name).orElse("");
    }

    /** Numbered, so that a closed list tells of the other figures. */
    private static List<Option> options(List<Figure> figures) {
        List<Option> options = new ArrayList<>();
        for (Figure figure : figures) {
            String number = (options.size() + 1) + "/" + figures.size() + "  ";
            options.add(new Option(figure.id(), number + figure.title()));
        }
        return options;
    }

    private void showChoosers(List<Chooser> offered) {
        if (choosers.show(offered)) {
            tabs.body().layout(true, true);
        }
    }

    private void showMessage(String message) {
        tabs.show(List.of("Chart"));
        showChoosers(List.of());
        showMessageInTab(message);
    }

    private void showMessageInTab(String message) {
        grace.stop();
        picture = Optional.empty();
        subjects.offer(Optional.empty());
        actions.setEnabled(false);
        grid.showMessage(message);
    }

    private void markStale() {
        if (live.state().analysis().isEmpty()) {
            showMessage(live.state().message());
        } else if (picture.isEmpty()) {
            grid.showMessage("Drawing...");
        } else {
            grid.markStale();
            subjects.markStale();
            actions.setEnabled(false);
        }
    }
}
