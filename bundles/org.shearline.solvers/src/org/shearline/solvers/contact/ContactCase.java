package org.shearline.solvers.contact;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CONTACT_LENGTH;
import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.DENSITY;
import static org.shearline.api.Quantities.FORCE_ANGLE_EXPONENT;
import static org.shearline.api.Quantities.FORCE_ANGLE_OFFSET;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_THRUST_FORCE;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SHEAR_ANGLE;
import static org.shearline.api.Quantities.SHEAR_STRENGTH;
import static org.shearline.api.Quantities.THRUST_FORCE;

import java.util.Optional;
import java.util.OptionalDouble;
import org.shearline.api.Inputs;
import org.shearline.api.Range;
import org.shearline.api.Result;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.contact.ContactRules;
import org.shearline.mechanics.contact.ContactVariant;
import org.shearline.mechanics.contact.ElasticZone;
import org.shearline.mechanics.contact.PlasticZone;
import org.shearline.mechanics.merchant.FaceForce;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.mechanics.merchant.ToolForce;
import org.shearline.solvers.merchant.CircleQuantities;
import org.shearline.solvers.merchant.CutInputs;
import org.shearline.solvers.merchant.ForceCircle;
import org.shearline.solvers.merchant.ShearStrength;

/** The calculation of one case of the contact method. */
final class ContactCase {
    private static final Range STEEL_DENSITY = Range.closed(7500, 8100);
    private static final Range ZOREV_SHARE = Range.closed(0.40, 0.56);
    private static final double LARGEST_USUAL_MISS = 0.25;

    private final Result.Builder result = Result.builder();
    private final Inputs inputs;
    private final OrthogonalCut cut;
    private final double compression;
    private final ShearPlane plane;

    ContactCase(Inputs inputs) {
        this.inputs = inputs;
        cut = CutInputs.cut(inputs);
        compression = CutInputs.compression(inputs, cut.rake(), result);
        plane = ShearPlane.ofCompression(compression, cut.rake());
    }

    Result solve() {
        OptionalDouble flowStress = ShearStrength.fromFlowCurve(inputs, plane);
        double strength = ShearStrength.of(inputs, plane);
        ShearStrength.choice(inputs).ifPresent(result::add);
        ContactVariant variant = ContactQuantities.variant(inputs);
        double length = ContactRules.contactLength(cut.thickness(), compression);
        Optional<PlasticZone> found = PlasticZone.of(cut, compression, strength, variant);
        if (found.isEmpty() || length <= 0) {
            return result.error("no-plastic-zone", whyNoZone(variant, length)).build();
        }
        PlasticZone zone = found.get();
        result.set(SHEAR_STRENGTH, strength)
                .set(CHIP_COMPRESSION, compression)
                .set(SHEAR_ANGLE, toDegrees(plane.angle()));
        plasticZone(zone);
        lengths(length, zone);
        OptionalDouble forceAngle = thrust(zone);
        measuredForces(zone, length - zone.length());
        comparisons(flowStress, forceAngle);
        doubts(zone, variant);
        return result.build();
    }

    private String whyNoZone(ContactVariant variant, double length) {
        if (length <= 0) {
            return CHIP_COMPRESSION.state(compression)
                    + ", but it must be above 0.27 for the chip to have a contact length";
        }
        double angle = toDegrees(variant.plasticPlane(compression, cut.rake()).angle());
        return CHIP_COMPRESSION.state(compression)
                + " with "
                + RAKE.state(inputs.number(RAKE))
                + " gives a plastic shear angle of "
                + Units.DEGREE.format(angle)
                + ", but it must be between 0° and 90° and within 45° of the rake";
    }

    private void plasticZone(PlasticZone zone) {
        FaceForce face = zone.onRakeFace();
        double angle = toDegrees(zone.plane().angle());
        result.set(ContactQuantities.PLASTIC_SHEAR_ANGLE, angle)
                .set(ContactQuantities.PLASTIC_FORCE_ANGLE, 45 - angle)
                .set(CircleQuantities.SHEAR_STRAIN, zone.plane().strain())
                .set(CUTTING_FORCE, zone.force().cutting())
                .set(ContactQuantities.PLASTIC_FRICTION_FORCE, face.tangential())
                .set(ContactQuantities.PLASTIC_NORMAL_FORCE, face.normal())
                .set(ContactQuantities.PLASTIC_FRICTION, face.friction())
                .set(ContactQuantities.PLASTIC_SHEAR_STRESS, zone.shearStress())
                .set(
                        ContactQuantities.PLASTIC_NORMAL_STRESS,
                        face.normal() / (cut.width() * zone.length()));
    }

    private void lengths(double length, PlasticZone zone) {
        double share = zone.length() / length;
        result.set(CONTACT_LENGTH, length)
                .set(ContactQuantities.PLASTIC_LENGTH, zone.length())
                .set(ContactQuantities.PLASTIC_SHARE, share);
        if (zone.length() >= length) {
            result.add(ContactNotes.NO_ELASTIC_LENGTH);
            return;
        }
        result.set(ContactQuantities.ELASTIC_LENGTH, length - zone.length());
        if (!ZOREV_SHARE.contains(share)) {
            result.add(ContactNotes.UNUSUAL_SHARE);
        }
    }

    /** Returns the predicted force angle, where there is one. */
    private OptionalDouble thrust(PlasticZone zone) {
        if (!inputs.has(FORCE_ANGLE_OFFSET) || !inputs.has(FORCE_ANGLE_EXPONENT)) {
            result.set(THRUST_FORCE, zone.force().thrust()).add(ContactNotes.PLASTIC_THRUST);
            return OptionalDouble.empty();
        }
        double angle =
                ContactRules.forceAngle(
                        plane,
                        toRadians(inputs.number(FORCE_ANGLE_OFFSET)),
                        inputs.number(FORCE_ANGLE_EXPONENT));
        if (abs(angle) >= PI / 2) {
            result.add(ContactNotes.NO_FORCE_ANGLE);
            return OptionalDouble.empty();
        }
        result.set(ContactQuantities.FORCE_ANGLE, toDegrees(angle))
                .set(THRUST_FORCE, zone.force().cutting() * tan(angle));
        if (cut.rake() < 0) {
            result.add(ContactNotes.NEGATIVE_RAKE);
        }
        return OptionalDouble.of(angle);
    }

    private void measuredForces(PlasticZone zone, double elasticLength) {
        Optional<ToolForce> measured = CutInputs.measuredForce(inputs);
        if (measured.isEmpty()) {
            if (inputs.has(MEASURED_CUTTING_FORCE) || inputs.has(MEASURED_THRUST_FORCE)) {
                result.add(ContactNotes.ONE_FORCE);
            }
            return;
        }
        ToolForce force = measured.get();
        result.set(ContactQuantities.FORCE_ANGLE_FROM_FORCES, toDegrees(force.angle()));
        ForceCircle.resolve(cut, plane, force, result);
        if (elasticLength > 0) {
            elasticZone(new ElasticZone(force, zone.onRakeFace(), cut.rake()), elasticLength);
        }
    }

    private void elasticZone(ElasticZone zone, double length) {
        FaceForce force = zone.force();
        if (!force.isPositive()) {
            result.add(ContactNotes.NO_ELASTIC_FORCE);
            return;
        }
        double area = cut.width() * length;
        result.set(ContactQuantities.ELASTIC_FRICTION, force.friction())
                .set(ContactQuantities.ELASTIC_SHEAR_STRESS, force.tangential() / area)
                .set(ContactQuantities.ELASTIC_NORMAL_STRESS, force.normal() / area);
        if (zone.isIllConditioned()) {
            result.add(ContactNotes.ILL_CONDITIONED);
        }
        result.add(ContactNotes.FLANK_INCLUDED);
    }

    private void comparisons(OptionalDouble flowStress, OptionalDouble predictedAngle) {
        result.set(
                        ContactQuantities.FORCE_ANGLE_EMPIRICAL,
                        toDegrees(ContactRules.empiricalForceAngle(plane)))
                .set(
                        ContactQuantities.FRICTION_EMPIRICAL,
                        ContactRules.empiricalFriction(compression, cut.rake()));
        if (flowStress.isEmpty()) {
            return;
        }
        double angle =
                predictedAngle.orElse(
                        CutInputs.measuredForce(inputs)
                                .map(ToolForce::angle)
                                .orElse(PI / 4 - plane.angle()));
        result.set(ContactQuantities.ZOREV_SHEAR_STRENGTH, flowStress);
        if (plane.angle() + angle < PI / 2) {
            result.set(
                    ContactQuantities.ZOREV_CUTTING_FORCE,
                    plane.force(cut, flowStress.getAsDouble(), angle).cutting());
        } else {
            result.add(ContactNotes.NO_ZOREV_FORCE);
        }
    }

    private void doubts(PlasticZone zone, ContactVariant variant) {
        if (plane.angle() < cut.rake()) {
            result.add(
                    variant == ContactVariant.PUBLISHED
                            ? ContactNotes.SIGN_LOST
                            : ContactNotes.FRICTION_ABOVE_ONE);
        }
        if (inputs.has(DENSITY) && !STEEL_DENSITY.contains(inputs.number(DENSITY))) {
            result.add(ContactNotes.NOT_STEEL);
        }
        if (inputs.has(MEASURED_CUTTING_FORCE)
                && abs(zone.force().cutting() / inputs.number(MEASURED_CUTTING_FORCE) - 1)
                        > LARGEST_USUAL_MISS) {
            result.add(ContactNotes.FAR_FROM_MEASURED);
        }
    }
}
