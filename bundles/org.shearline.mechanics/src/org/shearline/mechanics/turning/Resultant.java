package org.shearline.mechanics.turning;

import org.shearline.mechanics.section.Cut;
import org.shearline.mechanics.section.EdgeFrame;
import org.shearline.mechanics.section.Vec3;

/**
 * The sum of the forces on the slices of an edge, as they act on the tool.
 *
 * @param cutting sum of the parts along the circumference, each at its own slice
 * @param passive sum of the parts away from the axis, each at its own slice
 * @param force the vector sum in the fixed axes at the tip, as a dynamometer has it
 * @param torque about the axis, in N·mm
 * @param flow the chip's direction: the mean of the slices' own, weighted by area
 */
public record Resultant(double cutting, double passive, Vec3 force, double torque, Vec3 flow) {
    public static final Resultant NONE = new Resultant(0, 0, Vec3.ZERO, 0, Vec3.ZERO);

    /** Adds the force on one slice. */
    public Resultant plus(Cut cut, Slice slice, ObliqueForce load) {
        EdgeFrame frame = slice.frame();
        Vec3 radial = cut.radialAt(frame.position());
        Vec3 around = new Vec3(-radial.y(), radial.x(), 0);
        Vec3 normal = around.cross(frame.tangent()).unit();
        Vec3 added =
                Vec3.ZERO
                        .plus(load.cutting(), around)
                        .plus(load.thrust(), normal)
                        .plus(-load.side(), normal.cross(around));
        double inclination = slice.angles().inclination();
        return new Resultant(
                cutting + load.cutting(),
                passive + added.dot(radial),
                force.plus(1, added),
                torque + load.cutting() * slice.radius(),
                flow.plus(slice.area() * Math.cos(inclination), frame.face())
                        .plus(slice.area() * Math.sin(inclination), frame.tangent()));
    }

    /** The force against the feed. */
    public double feed() {
        return -force.z();
    }

    /** The angle on the rake face from the normal at a point of the edge to the chip's flow. */
    public double flowAngle(EdgeFrame reference) {
        return Math.atan2(flow.dot(reference.tangent()), flow.dot(reference.face()));
    }
}
