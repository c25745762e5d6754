package org.shearline.mechanics.merchant;

import static java.lang.Math.PI;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

/** A shear plane at {@code angle} to the cutting speed, ahead of a tool with that rake. */
public record ShearPlane(double angle, double rake) {
    /** The plane that makes the chip {@code compression} times as thick as the uncut layer. */
    public static ShearPlane ofCompression(double compression, double rake) {
        return new ShearPlane(atan2(cos(rake), compression - sin(rake)), rake);
    }

    /** Whether the plane leans forward and lets a chip of positive thickness pass. */
    public boolean formsChip() {
        return angle > 0 && angle < PI / 2 && angle - rake < PI / 2;
    }

    /** Chip thickness over uncut thickness, which is also cutting speed over chip speed. */
    public double compression() {
        return cos(angle - rake) / sin(angle);
    }

    /** Engineering shear strain of the chip. */
    public double strain() {
        return cos(rake) / (sin(angle) * cos(angle - rake));
    }

    /** Sliding speed along the plane over cutting speed. */
    public double shearSpeedRatio() {
        return cos(rake) / cos(angle - rake);
    }

    public double area(OrthogonalCut cut) {
        return cut.area() / sin(angle);
    }

    /**
     * The force, at {@code forceAngle} to the cutting speed, that puts this stress on the plane.
     */
    public ToolForce force(OrthogonalCut cut, double shearStress, double forceAngle) {
        double resultant = shearStress * area(cut) / cos(angle + forceAngle);
        return new ToolForce(resultant * cos(forceAngle), resultant * sin(forceAngle));
    }
}
