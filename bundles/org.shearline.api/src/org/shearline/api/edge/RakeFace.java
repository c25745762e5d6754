package org.shearline.api.edge;

/**
 * The plane of the rake face at the tip.
 *
 * @param along unit tangent of the edge at the tip: the direction of p
 * @param inward unit vector in the face, normal to the edge and away from the axis: that of q
 */
public record RakeFace(Vector along, Vector inward) {
    /** The face with a normal rake and an inclination at the tip, in degrees. */
    public static RakeFace of(double rake, double inclination) {
        double sinRake = Math.sin(Math.toRadians(rake));
        double cosRake = Math.cos(Math.toRadians(rake));
        double sin = Math.sin(Math.toRadians(inclination));
        double cos = Math.cos(Math.toRadians(inclination));
        return new RakeFace(
                new Vector(0, sin, cos), new Vector(cosRake, sinRake * cos, -sinRake * sin));
    }

    /** The point (p, q) of an edge in this plane, whose unit tangent there is (dp, dq). */
    public EdgePoint point(double p, double q, double dp, double dq) {
        return new EdgePoint(
                Vector.combine(p, along, q, inward),
                Vector.combine(dp, along, dq, inward),
                Vector.combine(-dq, along, dp, inward));
    }
}
