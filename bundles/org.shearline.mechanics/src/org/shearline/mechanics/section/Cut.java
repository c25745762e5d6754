package org.shearline.mechanics.section;

/**
 * The motion of a turning pass.
 *
 * @param workRadius radius before the cut
 * @param feed advance per revolution
 * @param depth how far the tip lies below the uncut surface; less than the radius
 */
public record Cut(double workRadius, double feed, double depth) {
    public double tipRadius() {
        return workRadius - depth;
    }

    /** Advance per radian of the work's rotation. */
    double lead() {
        return feed / (2 * Math.PI);
    }

    /** Unit vector away from the axis at a point given by its offset from the tip. */
    public Vec3 radialAt(Vec3 position) {
        return new Vec3(tipRadius() + position.x(), position.y(), 0).unit();
    }

    /** Direction in which the work passes a point of the tool: rotation and feed together. */
    Vec3 motionAt(Vec3 position) {
        return new Vec3(-position.y(), tipRadius() + position.x(), -lead()).unit();
    }
}
