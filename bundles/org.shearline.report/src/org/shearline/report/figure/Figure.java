package org.shearline.report.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * A chart or a drawing. Equal figures look the same, and no figure holds NaN or infinity.
 *
 * @param id stays the same while the data changes; lower case, fit for a file name
 * @param title a short heading
 * @param caption sentences that say how to read the figure, or empty
 * @param x the horizontal axis
 * @param y the vertical axis, which grows upwards
 * @param axesShown false for a drawing: no frame, ticks or grid
 * @param exaggeration the drawn length of one unit of y over that of one unit of x: 1 is true
 *     scale, and {@link #FREE} lets each axis fill the plot
 * @param marks in the order of painting, the last on top
 */
public record Figure(
        String id,
        String title,
        String caption,
        Axis x,
        Axis y,
        boolean axesShown,
        double exaggeration,
        List<Mark> marks) {

    /** The exaggeration of a figure whose axes are scaled independently. */
    public static final double FREE = 0;

    /** Leaves a log axis linear, and says so in the caption, if a value on it is not positive. */
    public Figure {
        Points.requireFinite(exaggeration);
        marks = List.copyOf(marks);
        if (x.isLog() && marks.stream().anyMatch(mark -> mark.bounds().minX() <= 0)) {
            x = x.linear();
            caption = withLinearNote(caption, x);
        }
        if (y.isLog() && marks.stream().anyMatch(mark -> mark.bounds().minY() <= 0)) {
            y = y.linear();
            caption = withLinearNote(caption, y);
        }
    }

    private static String withLinearNote(String caption, Axis axis) {
        return (caption
                        + " "
                        + axis.label()
                        + " is on a linear scale: not every value is positive.")
                .strip();
    }

    /** Starts a chart with axes. */
    public static Builder chart(String id, String title, Axis x, Axis y) {
        return new Builder(new Figure(id, title, "", x, y, true, FREE, List.of()));
    }

    /** Starts a drawing at true scale, without axes; its coordinates are in {@code unit}. */
    public static Builder drawing(String id, String title, String unit) {
        return new Builder(
                new Figure(
                        id,
                        title,
                        "",
                        Axis.of("x", unit),
                        Axis.of("y", unit),
                        false,
                        1,
                        List.of()));
    }

    /** Whether the two axes keep a fixed ratio of scales. */
    public boolean hasFixedScale() {
        return exaggeration > 0;
    }

    /** The marks that stand in the legend: the first of each name. */
    public List<Mark> legend() {
        var byName = new LinkedHashMap<String, Mark>();
        for (Mark mark : marks) {
            if (!mark.name().isEmpty()) {
                byName.putIfAbsent(mark.name(), mark);
            }
        }
        return List.copyOf(byName.values());
    }

    /** The box around all marks. */
    public Bounds bounds() {
        return marks.stream().map(Mark::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** The plotted values as tab-separated text with a header, to paste into a spreadsheet. */
    public String data() {
        return FigureData.of(this);
    }

    /** Collects the parts of a figure. */
    public static final class Builder {
        private final Figure start;
        private final List<Mark> marks = new ArrayList<>();
        private final StringBuilder caption = new StringBuilder();
        private double exaggeration;

        private Builder(Figure start) {
            this.start = start;
            this.exaggeration = start.exaggeration;
        }

        /** Adds a sentence to the caption. */
        public Builder caption(String sentence) {
            if (!sentence.isBlank()) {
                caption.append(caption.isEmpty() ? "" : " ").append(sentence.strip());
            }
            return this;
        }

        /** Draws one unit as long on both axes. */
        public Builder trueScale() {
            return exaggeration(1);
        }

        /** Stretches y by {@code factor} against x. Renderers label any factor but 1. */
        public Builder exaggeration(double factor) {
            exaggeration = factor;
            return this;
        }

        /** Adds a mark on top of the earlier ones, unless it has nothing to draw. */
        public Builder add(Mark mark) {
            if (!mark.bounds().isEmpty()) {
                marks.add(mark);
            }
            return this;
        }

        /** Adds a mark without points, which only explains others in the legend. */
        public Builder key(Mark mark) {
            marks.add(mark);
            return this;
        }

        /** Adds marks in order. */
        public Builder addAll(Collection<? extends Mark> more) {
            more.forEach(this::add);
            return this;
        }

        /** The finished figure. */
        public Figure build() {
            return new Figure(
                    start.id,
                    start.title,
                    caption.toString(),
                    start.x,
                    start.y,
                    start.axesShown,
                    exaggeration,
                    marks);
        }
    }
}
