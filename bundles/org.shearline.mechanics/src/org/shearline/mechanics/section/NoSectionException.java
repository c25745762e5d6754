package org.shearline.mechanics.section;

/** The edge and the cut do not bound a section. */
public final class NoSectionException extends Exception {
    private static final long serialVersionUID = 1L;

    /** What is wrong with the geometry. */
    public enum Reason {
        /** The leading end is below the uncut surface. The height is that of the end. */
        LEADING_END_BURIED,
        /** The trailing end is short of the previous pass. The height is that of the end. */
        TRAILING_END_BURIED,
        /** An endless edge stays below the uncut surface. */
        NEVER_LEAVES,
        /** The edge turns back into the work. The height is the lowest found; negative digs. */
        TURNS_BACK,
        /** The edge lies along its own path, or faces away from it. */
        ALONG_MOTION
    }

    private final Reason reason;
    private final double height;

    NoSectionException(Reason reason, double height) {
        super(reason.name(), null, false, false);
        this.reason = reason;
        this.height = height;
    }

    public Reason reason() {
        return reason;
    }

    /** Radial height above the tip of the place that the reason names. */
    public double height() {
        return height;
    }
}
