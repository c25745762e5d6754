package org.shearline.api.law;

/** The conditions at one short piece of the engaged edge. Immutable. */
public final class Element {
    private final double thickness;
    private final double rake;
    private final double speed;

    private Element(double thickness, double rake, double speed) {
        this.thickness = thickness;
        this.rake = rake;
        this.speed = speed;
    }

    /** The arguments are in the units of the methods of the same names. */
    public static Element of(double thickness, double rake, double speed) {
        return new Element(thickness, rake, speed);
    }

    /** Uncut thickness in mm. Above zero, but only just near the ends of the section. */
    public double thickness() {
        return thickness;
    }

    /** Working rake in the plane normal to the edge, in degrees. */
    public double rake() {
        return rake;
    }

    /** Cutting speed in m/min. */
    public double speed() {
        return speed;
    }
}
