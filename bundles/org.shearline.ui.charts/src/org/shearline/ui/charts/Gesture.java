package org.shearline.ui.charts;

/** A drag of the mouse, in pixels of the plot. */
interface Gesture {
    void move(double x, double y);

    default void end() {}
}
