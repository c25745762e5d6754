package org.shearline.mechanics.chipflow;

import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

/** A straight edge with its normal rake γ and inclination λ. */
public record ObliqueEdge(double rake, double inclination) {
    /** γv, the rake in the plane that holds the cutting speed. */
    public double speedPlaneRake() {
        return atan(tan(rake) / cos(inclination));
    }

    /** The rake that a chip meets when it leaves at this angle to the edge's normal. */
    public double workingRake(double flowAngle) {
        return atan(tan(rake) / cos(flowAngle));
    }

    /** η for a lubricated cut: tan η = K·r·tan λ. */
    public double lubricatedFlowAngle(double compression, double edgeSpeedRatio) {
        return atan(compression * edgeSpeedRatio * tan(inclination));
    }

    /** The turn of the chip, which is not η; the compression must exceed sin γ. */
    public double chipDeflection(double compression, double flowAngle) {
        return atan((compression * tan(inclination) - tan(flowAngle)) / (compression - sin(rake)));
    }
}
