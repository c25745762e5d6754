package org.shearline.report.plots;

/**
 * What the user has chosen to see. A choice that does not fit the result, such as the key of
 * another study, counts as {@link #AUTOMATIC}.
 *
 * @param selectedCase the index of the case to draw, or -1 for one that shows the most
 * @param x the key of the input along the x axis
 * @param y the key of the output in the general chart and in the ranking of inputs
 * @param seriesBy the key whose values make the series, or {@link #ONE_SERIES}
 * @param trueScale whether a thin cross-section is drawn without exaggeration
 * @param inch whether values are shown in inch units
 */
public record FigureOptions(
        int selectedCase, String x, String y, String seriesBy, boolean trueScale, boolean inch) {

    /** The key that leaves a choice to the figure. */
    public static final String AUTOMATIC = "";

    /** The key that puts all cases into one series. */
    public static final String ONE_SERIES = "-";

    /** Everything automatic, in metric units. */
    public static final FigureOptions DEFAULTS =
            new FigureOptions(-1, AUTOMATIC, AUTOMATIC, AUTOMATIC, false, false);

    /** These options with another selected case. */
    public FigureOptions withCase(int index) {
        return new FigureOptions(index, x, y, seriesBy, trueScale, inch);
    }

    /** These options with another x input. */
    public FigureOptions withX(String key) {
        return new FigureOptions(selectedCase, key, y, seriesBy, trueScale, inch);
    }

    /** These options with another y output. */
    public FigureOptions withY(String key) {
        return new FigureOptions(selectedCase, x, key, seriesBy, trueScale, inch);
    }

    /** These options with other series. */
    public FigureOptions withSeriesBy(String key) {
        return new FigureOptions(selectedCase, x, y, key, trueScale, inch);
    }

    /** These options with or without exaggeration. */
    public FigureOptions withTrueScale(boolean wanted) {
        return new FigureOptions(selectedCase, x, y, seriesBy, wanted, inch);
    }

    /** These options in inch or metric units. */
    public FigureOptions withInch(boolean wanted) {
        return new FigureOptions(selectedCase, x, y, seriesBy, trueScale, wanted);
    }
}
