package org.shearline.mechanics.merchant;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;

/** The force between tool and work, along the cutting speed and normal to the cut surface. */
public record ToolForce(double cutting, double thrust) {
    private static final double N_M_PER_MIN_PER_KW = 60_000;

    /** Angle ω between the resultant and the cutting speed. */
    public double angle() {
        return atan2(thrust, cutting);
    }

    public double resultant() {
        return hypot(cutting, thrust);
    }

    /** In kW, at a speed in m/min. */
    public double power(double speed) {
        return cutting * speed / N_M_PER_MIN_PER_KW;
    }

    public ToolForce plus(ToolForce other) {
        return new ToolForce(cutting + other.cutting, thrust + other.thrust);
    }

    public ToolForce times(double factor) {
        return new ToolForce(factor * cutting, factor * thrust);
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
