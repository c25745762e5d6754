package org.shearline.mechanics.section;

/**
 * Where the helix of an edge point pierces the axial plane through the tip.
 *
 * @param u arc length along the edge
 * @param axial position along the axis, from the tip
 * @param height radius less that of the tip
 * @param axialSlope derivative of {@code axial} by {@code u}
 * @param heightSlope derivative of {@code height} by {@code u}
 */
public record ProfilePoint(
        double u, double axial, double height, double axialSlope, double heightSlope) {
    /** Length of profile per length of edge: the cosine of the local inclination. */
    public double stretch() {
        return Math.sqrt(axialSlope * axialSlope + heightSlope * heightSlope);
    }

    /** The angle through which the profile turns from here to {@code other}; convex is positive. */
    public double turnTo(ProfilePoint other) {
        return Math.atan2(
                axialSlope * other.heightSlope - heightSlope * other.axialSlope, alignment(other));
    }

    /** The scalar product of the two tangents, each as long as its stretch. */
    public double alignment(ProfilePoint other) {
        return axialSlope * other.axialSlope + heightSlope * other.heightSlope;
    }

    ProfilePoint shifted(double distance) {
        return new ProfilePoint(u, axial + distance, height, axialSlope, heightSlope);
    }

    /** Extrapolates along the tangent, for the last and tiny step of a root search. */
    ProfilePoint advanced(double step) {
        return new ProfilePoint(
                u + step,
                axial + step * axialSlope,
                height + step * heightSlope,
                axialSlope,
                heightSlope);
    }
}
