package org.shearline.report.figure;

/** One thing drawn in a figure, in the coordinates of its axes. */
public sealed interface Mark
        permits Series, ErrorBars, Band, Bars, Region, Unresolved, Rule, Arrow, Arc, Label {

    /** The name in the legend, or empty to stay out of it. Marks of one name share an entry. */
    default String name() {
        return "";
    }

    /** The colour. */
    Ink ink();

    /** What the axes must take in to show this mark. */
    Bounds bounds();
}
