package org.shearline.mechanics.turning;

import java.util.OptionalDouble;

/**
 * A force on an inclined element of the edge, or that force per area or per length.
 *
 * @param cutting along the cutting speed
 * @param thrust normal to the cut surface, out of the work
 * @param side in the cut surface and across the speed, against growing arc length
 */
public record ObliqueForce(double cutting, double thrust, double side) {
    /**
     * Armarego's transformation of the specific forces of an orthogonal cut, with the chip flowing
     * by Stabler's rule. Shear stress, shear angle and friction angle carry over.
     *
     * @param shearAngle without it the cutting force is kept and only the direction changes, which
     *     does not depend on the shear angle
     */
    public static ObliqueForce of(
            double cutting,
            double thrust,
            OptionalDouble shearAngle,
            double rake,
            double inclination) {
        double sinRake = Math.sin(rake);
        double cosRake = Math.cos(rake);
        double cos = Math.cos(inclination);
        double tan = Math.sin(inclination) / cos;
        // The normal friction angle, from the forces along the rake face and normal to it.
        double along = (cutting * sinRake + thrust * cosRake) * cos;
        double normal = cutting * cosRake - thrust * sinRake;
        double size = Math.sqrt(along * along + normal * normal);
        double sinFriction = along / size;
        double cosFriction = normal / size;
        double cosForce = cosFriction * cosRake + sinFriction * sinRake;
        double sinForce = sinFriction * cosRake - cosFriction * sinRake;
        // Constants used far from their rake can imply negative friction, which drags nothing.
        double drag = tan * Math.max(0, sinFriction);
        double forward = cosForce + tan * drag;
        double scale = cutting / forward;
        if (shearAngle.isPresent()) {
            double sinShear = Math.sin(shearAngle.getAsDouble());
            double cosShear = Math.cos(shearAngle.getAsDouble());
            double inPlane = cosShear * cosForce - sinShear * sinForce;
            scale =
                    Math.abs(cutting * cosShear - thrust * sinShear)
                            / Math.sqrt(inPlane * inPlane + drag * drag);
        }
        return new ObliqueForce(
                scale * forward, scale * sinForce / cos, scale * (cosForce * tan - drag));
    }

    /** Friction force over normal force on the rake face; empty if nothing presses on the face. */
    public static OptionalDouble friction(double cutting, double thrust, double rake) {
        double normal = cutting * Math.cos(rake) - thrust * Math.sin(rake);
        return normal > 0
                ? OptionalDouble.of((cutting * Math.sin(rake) + thrust * Math.cos(rake)) / normal)
                : OptionalDouble.empty();
    }

    /** The force on a slice, of this force per area and of edge forces per length. */
    public ObliqueForce on(Slice slice, double edgeCutting, double edgeThrust) {
        return new ObliqueForce(
                cutting * slice.area() + edgeCutting * slice.length(),
                thrust * slice.area() + edgeThrust * slice.length(),
                side * slice.area());
    }
}
