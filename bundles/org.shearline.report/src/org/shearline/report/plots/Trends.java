package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.Output;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Figure;
import org.shearline.report.plots.Grouping.Group;

/** Decides how outputs and series share figures, so that colour always stands for one thing. */
final class Trends {

    private static final int MOST_PANELS = 6;

    private final Subject subject;

    Trends(Subject subject) {
        this.subject = subject;
    }

    /** Outputs of one unit: together if there is one series, else a figure for each output. */
    List<Figure> byOutput(String id, String label, List<Output> outputs) {
        List<Group> groups = subject.grouping().groups();
        if (groups.size() == 1 && canShareAxis(outputs)) {
            return List.of(together(id, label, outputs, groups.get(0)));
        }
        return subject.x().isEmpty() ? List.of() : outputs.stream().map(this::of).toList();
    }

    /** Outputs of one unit that must be seen side by side: a figure for each series. */
    List<Figure> bySeries(String id, String label, List<Output> outputs) {
        List<Group> groups = subject.grouping().groups();
        if (!canShareAxis(outputs) || groups.size() == 1 || groups.size() > MOST_PANELS) {
            return byOutput(id, label, outputs);
        }
        List<Figure> figures = new ArrayList<>();
        for (Group group : groups) {
            figures.add(together(id + "-" + (figures.size() + 1), label, outputs, group));
        }
        return figures;
    }

    private static boolean canShareAxis(List<Output> outputs) {
        return outputs.size() > 1
                && outputs.stream().map(output -> output.quantity().unit()).distinct().count() == 1;
    }

    /** One output, with a trace for each series. */
    Figure of(Output output) {
        List<Trace> traces = new ArrayList<>();
        String label = output.quantity().label();
        for (Group group : subject.grouping().groups()) {
            traces.add(new Trace(group.name().isEmpty() ? label : group.name(), output, group));
        }
        Axis values = subject.display().axis(output.quantity());
        return draw(output.key().replace('_', '-'), title(label), values, traces);
    }

    private Figure together(String id, String label, List<Output> outputs, Group group) {
        List<Trace> traces =
                outputs.stream().map(o -> new Trace(o.quantity().label(), o, group)).toList();
        Axis values = subject.display().axis(label, outputs.get(0).quantity().unit());
        return draw(
                id,
                title(label) + (group.name().isEmpty() ? "" : ": " + group.name()),
                values,
                traces);
    }

    private String title(String label) {
        return subject.x()
                .map(
                        x ->
                                label
                                        + (x.isNumeric() ? " against " : " by ")
                                        + Subject.inSentence(x.quantity().label()))
                .orElse(label);
    }

    private Figure draw(String id, String title, Axis values, List<Trace> traces) {
        Figure.Builder figure =
                subject.x().filter(Column::isNumeric).isPresent()
                        ? new LineChart(subject, traces).start(id, title, values)
                        : new BarChart(subject, traces).start(id, title, values);
        return figure.caption(subject.grouping().omission()).build();
    }
}
