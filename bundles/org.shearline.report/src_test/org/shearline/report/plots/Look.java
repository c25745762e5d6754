package org.shearline.report.plots;

import java.util.List;
import org.shearline.engine.Plan;
import org.shearline.engine.Progress;
import org.shearline.engine.Runner;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Mark;

/** Finds figures and marks for the tests. */
final class Look {
    private Look() {}

    static Figures at(Plan.Builder plan) {
        return new Figures(Runner.run(plan.build()));
    }

    static Figure figure(Figures figures, Topic topic, FigureOptions options, String id) {
        List<Figure> all = figures.of(topic, options, Progress.NONE);
        return all.stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow(
                        () ->
                                new AssertionError(
                                        id
                                                + " is not in "
                                                + all.stream().map(Figure::id).toList()));
    }

    static Figure figure(Plan.Builder plan, Topic topic, String id) {
        return figure(at(plan), topic, FigureOptions.DEFAULTS, id);
    }

    /** Those that draw something. */
    static <M extends Mark> List<M> marks(Figure figure, Class<M> type) {
        return figure.marks().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(mark -> !mark.bounds().isEmpty())
                .toList();
    }

    static <M extends Mark> M mark(Figure figure, Class<M> type, String name) {
        return marks(figure, type).stream()
                .filter(mark -> mark.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static List<String> legend(Figure figure) {
        return figure.legend().stream().map(Mark::name).toList();
    }
}
