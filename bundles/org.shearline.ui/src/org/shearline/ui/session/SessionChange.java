package org.shearline.ui.session;

/** What a {@link SessionListener} is told about. */
public enum SessionChange {
    /** Another session is the active one, or none is. */
    ACTIVATION,
    /** Another element is selected. */
    SELECTION,
    /** An edit, an undo, a redo, or a reload of the project or of one of its libraries. */
    MODEL,
    /** {@link ProjectSession#invalidInput} has changed. */
    INPUT_VALIDITY,
    /** {@link DisplayUnits} has switched between metric and inch. */
    UNITS
}
