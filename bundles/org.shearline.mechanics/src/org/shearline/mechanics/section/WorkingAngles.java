package org.shearline.mechanics.section;

/**
 * The angles of the edge at one point against the resultant of rotation and feed, in radians.
 *
 * @param inclination between the edge and the plane normal to the motion
 * @param cuttingEdgeAngle between the edge and the feed, both seen along the motion
 * @param rake in the plane normal to the edge
 */
public record WorkingAngles(double inclination, double cuttingEdgeAngle, double rake) {
    private static final Vec3 FEED = new Vec3(0, 0, 1);

    /** The angles at a point of an edge in a cut. */
    public static WorkingAngles of(Cut cut, EdgeFrame frame) {
        Vec3 motion = cut.motionAt(frame.position());
        Vec3 tangent = frame.tangent();
        Vec3 normal = motion.cross(tangent);
        Vec3 feed = FEED.plus(-motion.z(), motion).unit();
        return new WorkingAngles(
                Math.atan2(tangent.dot(motion), normal.length()),
                Math.atan2(tangent.dot(cut.radialAt(frame.position())), tangent.dot(feed)),
                Math.atan2(frame.face().dot(motion), frame.face().dot(normal)));
    }

    /** The working clearance, in the plane normal to the edge, of a wedge of the given angle. */
    public double clearance(double wedgeAngle) {
        return Math.PI / 2 - wedgeAngle - rake;
    }
}
