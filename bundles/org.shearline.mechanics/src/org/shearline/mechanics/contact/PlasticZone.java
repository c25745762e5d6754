package org.shearline.mechanics.contact;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.Optional;
import org.shearline.mechanics.merchant.FaceForce;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ToolForce;

/**
 * The part of the contact next to the edge, where the chip sticks: a Lee and Shaffer field.
 *
 * @param plane the shear plane of the field, at Φp
 * @param shearStress qF, on the rake face
 * @param force what the zone carries; its angle to the cutting speed is ω1 = 45° − Φp
 * @param length C1, along the rake face
 */
public record PlasticZone(ShearPlane plane, double shearStress, ToolForce force, double length) {
    /** Empty where the field cannot exist: no chip forms, or Φp lies 45° or more from the rake. */
    public static Optional<PlasticZone> of(
            OrthogonalCut cut, double compression, double shearStrength, ContactVariant variant) {
        ShearPlane plane = variant.plasticPlane(compression, cut.rake());
        double opening = plane.angle() - cut.rake();
        if (!plane.formsChip() || abs(opening) >= PI / 4) {
            return Optional.empty();
        }
        double sin = sin(plane.angle());
        double cot = cos(plane.angle()) / sin;
        double shearing = cut.area() * shearStrength;
        return Optional.of(
                new PlasticZone(
                        plane,
                        shearStrength * cos(2 * opening),
                        new ToolForce(shearing * (cot + 1), shearing * (cot - 1)),
                        cut.thickness() * sqrt(0.5) / (sin * sin(PI / 4 + opening))));
    }

    public FaceForce onRakeFace() {
        return force.onRakeFace(plane.rake());
    }
}
