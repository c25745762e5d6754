package org.shearline.mechanics.section;

/**
 * A straight line in space from a point of the edge, as it appears in the axial plane. There it
 * bends a little, because it leaves that plane; the bend is kept to second order.
 */
final class Ray {
    private final ProfilePoint origin;
    private final double radius;
    private final double lead;
    private final double outward;
    private final double around;
    private final double forward;
    private final double inverseSquare;

    /** The direction is a unit vector, by its radial, circumferential and axial parts. */
    private Ray(Cut cut, ProfilePoint origin, double outward, double around, double along) {
        this.origin = origin;
        this.radius = cut.tipRadius() + origin.height();
        this.lead = cut.lead();
        this.outward = outward;
        this.around = around;
        this.forward = along + lead * around / radius;
        this.inverseSquare = 1 / (forward * forward + outward * outward);
    }

    /** The normal of the helical surface that the edge cuts, pointing into the chip. */
    static Ray normal(Cut cut, ProfilePoint origin) {
        double along = -origin.heightSlope();
        double around = along * cut.lead() / (cut.tipRadius() + origin.height());
        double outward = origin.axialSlope();
        double scale = 1 / Math.sqrt(outward * outward + around * around + along * along);
        return new Ray(cut, origin, scale * outward, scale * around, scale * along);
    }

    /** The normal of the edge that lies in the rake face. */
    static Ray alongFace(Cut cut, ProfilePoint origin, EdgeFrame frame) {
        Vec3 radial = cut.radialAt(frame.position());
        Vec3 face = frame.face();
        return new Ray(cut, origin, face.dot(radial), radial.cross(face).z(), face.z());
    }

    /** Zero for a point on the ray, and positive on the side to which the edge's length grows. */
    double offset(double axial, double height) {
        double da = axial - origin.axial();
        double dh = height - origin.height();
        double distance = straightDistance(da, dh);
        double swing = swing(distance);
        return (da - axialBend(distance, swing)) * outward
                - (dh - heightBend(distance, swing)) * forward;
    }

    /** The derivative of the offset along a profile, without the bend. */
    double offsetSlope(ProfilePoint point) {
        return point.axialSlope() * outward - point.heightSlope() * forward;
    }

    /** The distance in space to a point on the ray. */
    double distanceTo(double axial, double height) {
        double da = axial - origin.axial();
        double dh = height - origin.height();
        double distance = straightDistance(da, dh);
        double swing = swing(distance);
        return straightDistance(da - axialBend(distance, swing), dh - heightBend(distance, swing));
    }

    /** The distance to the cylinder at a height above the origin's; may be infinite. */
    double distanceToCylinder(double height) {
        double rise = height - origin.height();
        if (rise <= 0) {
            return outward > 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double gap = rise * (2 * radius + rise);
        double half = radius * outward;
        return gap
                / Math.max(
                        0,
                        half
                                + Math.sqrt(
                                        half * half + (outward * outward + around * around) * gap));
    }

    private double straightDistance(double da, double dh) {
        return (da * forward + dh * outward) * inverseSquare;
    }

    /** The angle about the axis that the ray has covered. */
    private double swing(double distance) {
        return distance <= 0
                ? 0
                : distance * around / Math.max(radius + distance * outward, radius / 2);
    }

    private double heightBend(double distance, double swing) {
        return distance * around * swing / 2;
    }

    private double axialBend(double distance, double swing) {
        return -lead * swing * distance * outward / radius;
    }
}
