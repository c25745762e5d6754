package org.shearline.report.plots;

/** A named group of figures, in the order in which a reader meets them. */
public enum Topic {
    /** The chip on the rake face and the force circle, for one case. */
    CONTACT("Contact", false),
    /** Contact lengths against an input. */
    CONTACT_LENGTHS("Contact lengths", true),
    /** Friction coefficients against an input. */
    FRICTION("Friction", true),
    /** Calculated against measured forces, their errors, and forces against an input. */
    FORCES("Forces", true),
    /** Temperatures against an input. */
    TEMPERATURES("Temperatures", true),
    /** Every method's chip flow angle against an input. */
    CHIP_FLOW("Chip flow", true),
    /** The outline of the uncut chip, and its measures against an input. */
    SECTION("Cross-section", true),
    /** Thickness, angles, load and friction along the cutting edge. */
    ALONG_EDGE("Along the edge", false),
    /** The profile of the surface, and its roughness against an input. */
    ROUGHNESS("Roughness", true),
    /** Whatever other curves the solver declares. */
    CURVES("Curves", false),
    /** The intervals of the outputs, and the inputs that cause them. */
    UNCERTAINTY("Uncertainty", true),
    /** Any output against any input. */
    CHART("Chart", true);

    private final String title;
    private final boolean usesX;

    Topic(String title, boolean usesX) {
        this.title = title;
        this.usesX = usesX;
    }

    /** The name of the group, for a tab or a heading. */
    public String title() {
        return title;
    }

    /** Whether the choice of the x input changes a figure of the group. */
    public boolean usesX() {
        return usesX;
    }

    /** Whether the choice of the y output changes a figure of the group. */
    public boolean usesY() {
        return this == CHART || this == UNCERTAINTY;
    }

    /** Whether the group has a figure of the selected case alone. */
    public boolean usesCase() {
        return !usesX || this == SECTION || this == ROUGHNESS || this == UNCERTAINTY;
    }
}
