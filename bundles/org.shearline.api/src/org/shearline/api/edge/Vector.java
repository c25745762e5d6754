package org.shearline.api.edge;

/** A vector in the axes that this package describes. */
public record Vector(double x, double y, double z) {
    /** Returns {@code a * first + b * second}. */
    public static Vector combine(double a, Vector first, double b, Vector second) {
        return new Vector(
                a * first.x + b * second.x, a * first.y + b * second.y, a * first.z + b * second.z);
    }
}
