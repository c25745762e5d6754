package org.shearline.report.figure;

import java.util.regex.Pattern;

/** Writes the values of a figure as a tab-separated table with one row for each point. */
final class FigureData {

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern FORMULA_START = Pattern.compile("^\\s*[=+\\-@\"]");

    private final Figure figure;
    private final StringBuilder table = new StringBuilder();

    private FigureData(Figure figure) {
        this.figure = figure;
    }

    static String of(Figure figure) {
        var data = new FigureData(figure);
        data.row("Series", text(figure.x().title()), text(figure.y().title()), "Note");
        figure.marks().forEach(data::add);
        return data.table.toString();
    }

    private void add(Mark mark) {
        if (mark instanceof Series series) {
            for (int i = 0; i < series.points().size(); i++) {
                point(mark, series.points(), i, series.note(i));
            }
        } else if (mark instanceof Bars bars) {
            points(mark, bars.points(), "");
        } else if (mark instanceof Region region) {
            points(mark, region.outline(), "outline");
        } else if (mark instanceof ErrorBars bars) {
            points(mark, bars.low(), "lower bound");
            points(mark, bars.high(), "upper bound");
        } else if (mark instanceof Band band) {
            points(mark, band.low(), "lower bound");
            points(mark, band.high(), "upper bound");
        } else if (mark instanceof Unresolved unresolved) {
            for (int i = 0; i < unresolved.places().size(); i++) {
                String x = cell(figure.x(), unresolved.places().x(i));
                row(mark.name(), x, "", unresolved.reason(i));
            }
        } else if (mark instanceof Arrow arrow) {
            Points ends = Points.through(arrow.fromX(), arrow.fromY(), arrow.toX(), arrow.toY());
            points(mark, ends, arrow.text());
        }
    }

    private void points(Mark mark, Points points, String note) {
        for (int i = 0; i < points.size(); i++) {
            point(mark, points, i, note);
        }
    }

    private void point(Mark mark, Points points, int i, String note) {
        row(mark.name(), cell(figure.x(), points.x(i)), cell(figure.y(), points.y(i)), note);
    }

    private void row(String name, String x, String y, String note) {
        table.append(String.join("\t", text(name), x, y, text(note))).append('\n');
    }

    private static String cell(Axis axis, double value) {
        return axis.isCategorical() ? text(axis.categoryAt(value)) : Double.toString(value);
    }

    /** Keeps a name in one cell, and keeps a spreadsheet from running it as a formula. */
    private static String text(String raw) {
        String line = CONTROL.matcher(raw).replaceAll(" ");
        return FORMULA_START.matcher(line).find() ? "'" + line : line;
    }
}
