package org.shearline.mechanics.merchant;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;

/** The force between tool and work, along the cutting speed and normal to the cut surface. */
public record ToolForce(double cutting, double thrust) {
    /** Angle ω between the resultant and the cutting speed. */
    public double angle() {
        return atan2(thrust, cutting);
    }

    public double resultant() {
        return hypot(cutting, thrust);
    }

    public FaceForce onRakeFace(double rake) {
        double sin = sin(rake);
        double cos = cos(rake);
        return new FaceForce(cutting * sin + thrust * cos, cutting * cos - thrust * sin);
    }

    public FaceForce onShearPlane(double shearAngle) {
        double sin = sin(shearAngle);
        double cos = cos(shearAngle);
        return new FaceForce(cutting * cos - thrust * sin, cutting * sin + thrust * cos);
    }
}
