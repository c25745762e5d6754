package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Progress;
import org.shearline.engine.ResultSet;
import org.shearline.engine.RunOptions;
import org.shearline.engine.Runner;
import org.shearline.report.figure.Figure;

/**
 * The figures that suit one result. Keep an instance for as long as the result: it remembers what
 * it has worked out. Any thread may use it, but it may run the solver again for the curves of a few
 * cases, so not the UI thread.
 */
public final class Figures {

    private static final int MOST_CASES_WITH_CURVES = 64;

    private final CaseTable table;
    private final RunOptions run;
    private final List<CurveChart> charts;
    private final List<Topic> topics;
    private final Map<Integer, CaseResult> withCurves = new ConcurrentHashMap<>();

    /**
     * One entry of a list to choose from.
     *
     * @param key goes into {@link FigureOptions}
     * @param label is shown to the user
     */
    public record Choice(String key, String label) {}

    /** Looks through the result once. The run options limit the time that curves may take. */
    public Figures(ResultSet results, RunOptions run) {
        this.table = new CaseTable(results);
        this.run = run.withDraws(0);
        this.charts = CurveChart.of(results.descriptor());
        this.topics = Arrays.stream(Topic.values()).filter(this::suits).toList();
    }

    /** With the default run options. */
    public Figures(ResultSet results) {
        this(results, RunOptions.defaults());
    }

    /** The groups that have something to show; none if every case failed. */
    public List<Topic> topics() {
        return List.copyOf(topics);
    }

    /** The labels of the outputs that a group plots against an input. */
    public List<String> plotted(Topic topic) {
        return TopicTrends.outputs(topic, table).stream().map(o -> o.quantity().label()).toList();
    }

    /** What differs between the cases: the choices for x and for the series. */
    public List<Choice> inputChoices() {
        return table.columns().stream()
                .map(c -> new Choice(c.key(), c.quantity().label()))
                .toList();
    }

    /** The keys that tell the cases apart: those of the grid, then the conditions of tests. */
    public List<String> tellingKeys() {
        return Stream.concat(table.factors().stream(), table.conditions().stream())
                .map(Column::key)
                .toList();
    }

    /** The choices for y. */
    public List<Choice> outputChoices() {
        return table.outputs().stream()
                .map(o -> new Choice(o.key(), o.quantity().label()))
                .toList();
    }

    /** Such as "Case 5: Steel 10, vc = 69 m/min", for a list of cases. */
    public String describe(int caseIndex, FigureOptions options) {
        return subject(Topic.CHART, options).describe(caseIndex);
    }

    /** The key along x in a topic's figures; empty if the cases do not differ. */
    public Optional<String> x(Topic topic, FigureOptions options) {
        return subject(topic, options).x().map(Column::key);
    }

    /** The key of the output that the general chart, or the ranking of inputs, shows. */
    public Optional<String> y(Topic topic, FigureOptions options) {
        if (!topic.usesY() || !topics.contains(topic)) {
            return Optional.empty();
        }
        return (topic == Topic.CHART
                        ? Optional.of(charted(options).get(0))
                        : new UncertaintyFigures(subject(topic, options)).shown())
                .map(Output::key);
    }

    /**
     * The figures of one group, the most telling first. There may be none for a case that failed.
     *
     * @throws java.util.concurrent.CancellationException if the progress says so
     */
    public List<Figure> of(Topic topic, FigureOptions options, Progress progress) {
        if (!topics.contains(topic)) {
            return List.of();
        }
        Subject subject = subject(topic, options);
        return switch (topic) {
            case CONTACT -> drawings(subject);
            case UNCERTAINTY -> new UncertaintyFigures(subject).figures();
            case CHART -> chart(subject);
            default -> {
                List<Figure> figures = new ArrayList<>(curves(topic, subject, progress));
                figures.addAll(TopicTrends.figures(topic, subject));
                yield figures;
            }
        };
    }

    /** Every figure by group, with none twice. The general chart stands in where no trend does. */
    public Map<Topic, List<Figure>> all(FigureOptions options, Progress progress) {
        Map<Topic, List<Figure>> all = new LinkedHashMap<>();
        List<String> ids = new ArrayList<>();
        boolean hasTrends = topics.stream().anyMatch(t -> TopicTrends.suit(t, table));
        for (Topic topic : topics) {
            List<Figure> figures = new ArrayList<>();
            if (topic != Topic.CHART) {
                figures.addAll(of(topic, options, progress));
            } else if (!hasTrends || !options.y().isEmpty()) {
                for (Output output : charted(options)) {
                    figures.addAll(of(topic, options.withY(output.key()), progress));
                }
            }
            figures.removeIf(figure -> ids.contains(figure.id()));
            figures.forEach(figure -> ids.add(figure.id()));
            if (!figures.isEmpty()) {
                all.put(topic, figures);
            }
        }
        return all;
    }

    /** The chosen output, or else the headline ones, or else the first. */
    private List<Output> charted(FigureOptions options) {
        List<Output> main = table.outputs(Output::isMain);
        return table.output(options.y())
                .map(List::of)
                .orElse(main.isEmpty() ? table.outputs().subList(0, 1) : main);
    }

    private boolean suits(Topic topic) {
        List<CaseResult> cases = table.results().cases();
        boolean hasCurves = charts.stream().anyMatch(chart -> chart.topic() == topic);
        return switch (topic) {
            case CONTACT ->
                    Cut.hasUsualUnits(table.results()) && cases.stream().anyMatch(Cut::isDrawable);
            case UNCERTAINTY -> cases.stream().anyMatch(UncertaintyFigures::hasIntervals);
            case CHART -> !table.columns().isEmpty() && !table.outputs().isEmpty();
            default ->
                    TopicTrends.suit(topic, table)
                            || hasCurves && !cases.stream().allMatch(CaseResult::isFailed);
        };
    }

    private Subject subject(Topic topic, FigureOptions options) {
        return new Subject(
                table,
                options,
                topic == Topic.CHIP_FLOW ? Quantities.INCLINATION : Quantities.SPEED);
    }

    private static List<Figure> drawings(Subject subject) {
        int index =
                subject.selectedOrBest(
                        c ->
                                !Cut.isDrawable(c)
                                        ? -1
                                        : c.output("elastic_friction").isPresent() ? 1 : 0);
        if (!Cut.isDrawable(subject.table().get(index))) {
            return List.of();
        }
        var cut = new Cut(subject, index);
        List<Figure> figures = new ArrayList<>(List.of(new ContactDrawing(cut).build()));
        new ForceCircle(cut).build().ifPresent(figures::add);
        return figures;
    }

    private List<Figure> chart(Subject subject) {
        Output output = charted(subject.options()).get(0);
        List<Figure> figures = new ArrayList<>(List.of(new Trends(subject).of(output)));
        if (output.measuredKey().isPresent()) {
            new AgreementFigures(subject, output)
                    .figures().stream().findFirst().ifPresent(figures::add);
        }
        return figures;
    }

    private List<Figure> curves(Topic topic, Subject subject, Progress progress) {
        List<CurveChart> suited = charts.stream().filter(chart -> chart.topic() == topic).toList();
        IntFunction<CaseResult> detail = index -> detail(index, progress);
        return suited.isEmpty() ? List.of() : new CurveFigures(subject, detail).of(suited);
    }

    private CaseResult detail(int index, Progress progress) {
        CaseResult result = withCurves.getOrDefault(index, table.get(index));
        if (result.curves().isEmpty() && !result.isFailed() && !withCurves.containsKey(index)) {
            result = Runner.detail(table.results().plan(), result.source().index(), run, progress);
            if (withCurves.size() >= MOST_CASES_WITH_CURVES) {
                withCurves.clear();
            }
            withCurves.put(index, result);
        }
        return result;
    }
}
