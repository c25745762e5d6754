package org.shearline.ui.charts;

/** How the user may move about in a figure. */
public enum Navigation {
    /** Zoom and pan along both axes. */
    FREE,
    /** Zoom and pan along x, within the whole figure; y stays fitted. For a signal. */
    ALONG_X,
    /** None, so that the wheel scrolls the form that holds the figure. */
    NONE
}
