package org.shearline.mechanics.section;

/** A vector in space. Commons Math's spends most of a section's time on compensated products. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(
                y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns {@code this + factor * other}. */
    public Vec3 plus(double factor, Vec3 other) {
        return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vec3 unit() {
        return ZERO.plus(1 / length(), this);
    }
}
