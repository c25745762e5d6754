package org.shearline.mechanics.chipflow;

import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;

import org.shearline.mechanics.merchant.ToolForce;

/** The three measured forces of an oblique cut, resolved on the edge and the rake face. */
public record ObliqueForces(ObliqueEdge edge, double cutting, double passive, double feed) {
    /** θ, between the cutting speed and the force in the plane of the cut surface. */
    public double planeAngle() {
        return atan2(feed, cutting);
    }

    /** P, the force in the plane of the cut surface. */
    public double inPlane() {
        return hypot(cutting, feed);
    }

    /** Pl. */
    public double alongEdge() {
        return inPlane() * sin(edge.inclination() - planeAngle());
    }

    /** PN. */
    public double acrossEdge() {
        return inPlane() * cos(edge.inclination() - planeAngle());
    }

    /** Fv, the friction force in the plane that holds the cutting speed. */
    public double speedPlaneFriction() {
        return new ToolForce(cutting, passive).onRakeFace(edge.speedPlaneRake()).tangential();
    }

    /** FN, the friction force normal to the edge. The flow angles need it to be positive. */
    public double normalPlaneFriction() {
        return new ToolForce(acrossEdge(), passive).onRakeFace(edge.rake()).tangential();
    }

    /** η by the paper's method. */
    public double flowAngle() {
        return atan(speedPlaneFriction() * sin(edge.inclination()) / normalPlaneFriction());
    }

    /** η as the direction of the friction force on the rake face. */
    public double equilibriumFlowAngle() {
        return atan(alongEdge() / normalPlaneFriction());
    }
}
