package org.shearline.ui.session;

/** The ids of this bundle's contributions to the workbench. */
public final class UiIds {
    public static final String BUNDLE = "org.shearline.ui";
    public static final String EDITOR = "org.shearline.ui.editor";
    public static final String NEW_PROJECT_WIZARD = "org.shearline.ui.newProject";
    public static final String NEW_LIBRARY_WIZARD = "org.shearline.ui.newLibrary";
    public static final String TOGGLE_INCH_COMMAND = "org.shearline.ui.toggleInch";
    public static final String PROBLEM_MARKER = "org.shearline.ui.problem";

    private UiIds() {}
}
