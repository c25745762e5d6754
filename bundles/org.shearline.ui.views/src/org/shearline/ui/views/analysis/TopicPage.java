package org.shearline.ui.views.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.engine.Progress;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Figure;
import org.shearline.report.plots.FigureOptions;
import org.shearline.report.plots.Figures;
import org.shearline.report.plots.Topic;
import org.shearline.ui.views.analysis.Chooser.Option;

/** The page of one group of a study's figures, with the choosers that the group heeds. */
final class TopicPage {
    private static final String SERIES = "series";
    private static final String SCALE = "scale";
    private static final String AXES = "axes";
    private static final String TRUE_SCALE = "true";
    private static final Option AUTOMATIC = new Option(FigureOptions.AUTOMATIC, "Automatic");
    private static final List<Option> SCALES =
            List.of(AUTOMATIC, new Option(TRUE_SCALE, "True scale"));
    private static final List<Option> LOG_AXES =
            List.of(
                    AUTOMATIC,
                    new Option("y", "Log Y"),
                    new Option("x", "Log X"),
                    new Option("xy", "Log X and Y"));

    /** The list of cases holds so many around the chosen one; the table reaches them all. */
    private static final int LISTED_CASES = 30;

    private final Figures figures;
    private final Topic topic;
    private final int cases;

    private TopicPage(Figures figures, Topic topic, int cases) {
        this.figures = figures;
        this.topic = topic;
        this.cases = cases;
    }

    static List<Page> all(Figures figures, int cases) {
        return figures.topics().stream()
                .map(
                        topic ->
                                new Page(
                                        topic.title(),
                                        figures.plotted(topic),
                                        new TopicPage(figures, topic, cases)::paint))
                .toList();
    }

    private Picture paint(Choices choices, Progress progress) {
        FigureOptions options =
                FigureOptions.DEFAULTS
                        .withCase(choices.index(Choices.CASE, cases).orElse(-1))
                        .withX(choices.value(Choices.X))
                        .withY(choices.value(Choices.Y))
                        .withSeriesBy(choices.value(SERIES))
                        .withTrueScale(TRUE_SCALE.equals(choices.value(SCALE)))
                        .withInch(choices.inch());
        List<Figure> drawn = figures.of(topic, options, progress);
        if (topic == Topic.CHART) {
            drawn = drawn.stream().map(figure -> withLogAxes(figure, choices.value(AXES))).toList();
        }
        return new Picture(drawn, choosers(options, choices), Optional.empty());
    }

    private List<Chooser> choosers(FigureOptions options, Choices choices) {
        List<Chooser> choosers = new ArrayList<>();
        List<Option> inputs = options(figures.inputChoices());
        figures.y(topic, options)
                .ifPresent(
                        y ->
                                choosers.add(
                                        new Chooser(
                                                Choices.Y,
                                                "Y",
                                                options(figures.outputChoices()),
                                                y)));
        // The sections of a few tools need no choosers; the general chart offers them anyway.
        boolean outlines = topic == Topic.SECTION || topic == Topic.ROUGHNESS;
        if (topic.usesX() && inputs.size() > 1 && (!outlines || figures.tellingKeys().size() > 1)) {
            String x = figures.x(topic, options).orElse("");
            List<Option> series =
                    Stream.concat(
                                    Stream.of(
                                            AUTOMATIC,
                                            new Option(FigureOptions.ONE_SERIES, "One series")),
                                    inputs.stream().filter(input -> !input.value().equals(x)))
                            .toList();
            choosers.add(new Chooser(Choices.X, "X", inputs, x));
            choosers.add(new Chooser(SERIES, "Series", series, options.seriesBy()));
        }
        if (topic.usesCase() && cases > 1) {
            choosers.add(
                    new Chooser(Choices.CASE, "Case", cases(options), choices.value(Choices.CASE)));
        }
        if (topic == Topic.SECTION) {
            choosers.add(new Chooser(SCALE, "Scale", SCALES, choices.value(SCALE)));
        } else if (topic == Topic.CHART) {
            choosers.add(new Chooser(AXES, "Scale", LOG_AXES, choices.value(AXES)));
        }
        return choosers;
    }

    private List<Option> cases(FigureOptions options) {
        int first =
                Math.max(
                        0,
                        Math.min(options.selectedCase() - LISTED_CASES / 2, cases - LISTED_CASES));
        Stream<Option> listed =
                IntStream.range(first, Math.min(cases, first + LISTED_CASES))
                        .mapToObj(
                                i ->
                                        new Option(
                                                Integer.toString(i),
                                                figures.describe(i, options)
                                                        .replaceFirst("^Case ", "")));
        return Stream.concat(Stream.of(AUTOMATIC), listed).toList();
    }

    private static List<Option> options(List<Figures.Choice> choices) {
        return choices.stream().map(choice -> new Option(choice.key(), choice.label())).toList();
    }

    private static Figure withLogAxes(Figure figure, String axes) {
        return new Figure(
                figure.id(),
                figure.title(),
                figure.caption(),
                log(figure.x(), axes.contains("x")),
                log(figure.y(), axes.contains("y")),
                figure.axesShown(),
                figure.exaggeration(),
                figure.marks());
    }

    private static Axis log(Axis axis, boolean wanted) {
        return wanted && !axis.isCategorical() ? axis.log() : axis;
    }
}
