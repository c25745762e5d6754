package org.shearline.solvers.calibration;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.law.CuttingLaw;
import org.shearline.api.law.Element;
import org.shearline.api.law.Load;
import org.shearline.api.unit.Unit;
import org.shearline.mechanics.calibration.Condition;
import org.shearline.mechanics.calibration.Constant;
import org.shearline.mechanics.calibration.Law;
import org.shearline.mechanics.calibration.Prediction;
import org.shearline.mechanics.contact.ContactRules;
import org.shearline.mechanics.contact.PlasticZone;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.solvers.law.AssumedThrust;
import org.shearline.solvers.law.EdgeForces;
import org.shearline.solvers.law.LawQuantities;

/** A law of the calibration as a cutting law of {@code turning}. */
abstract class FittedLaw implements CuttingLaw {
    /**
     * A fitted chip grows without bound as the cut thins, so it is held below this share of the
     * mean.
     */
    private static final double THINNEST_CHIP = 0.2;

    private static final List<Quantity> SHARED =
            List.of(
                    LawQuantities.KIENZLE_KT11,
                    LawQuantities.KIENZLE_MT,
                    LawQuantities.EDGE_CUTTING_COEFFICIENT,
                    LawQuantities.EDGE_THRUST_COEFFICIENT);

    private final Law law;
    private final List<Quantity> essential;
    private final List<Quantity> forThrust;

    /** Whether edge forces are among the law's own constants; any other law lets them be added. */
    private final boolean fitsEdgeForces;

    FittedLaw(Law law) {
        this.law = law;
        essential = law.constants().stream().map(FittedLaw::quantity).toList();
        forThrust = law.thrustConstants().stream().map(FittedLaw::quantity).toList();
        fitsEdgeForces = essential.contains(LawQuantities.EDGE_CUTTING_COEFFICIENT);
    }

    @Override
    public String id() {
        return law.id();
    }

    @Override
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        essential.forEach(constant -> inputs.add(Input.required(constant)));
        forThrust.forEach(constant -> inputs.add(Input.optional(constant)));
        if (!forThrust.isEmpty()) {
            inputs.add(AssumedThrust.INPUT);
        }
        if (!fitsEdgeForces) {
            inputs.addAll(EdgeForces.INPUTS);
        }
        return inputs;
    }

    @Override
    public Response prepare(Inputs inputs, Element typical, Consumer<Diagnostic> notes) {
        Map<String, Double> constants = new HashMap<>();
        essential.forEach(constant -> constants.put(constant.key(), inputs.number(constant)));
        boolean hasThrust = forThrust.isEmpty() || forThrust.stream().anyMatch(inputs::has);
        if (hasThrust) {
            forThrust.forEach(constant -> constants.put(constant.key(), inputs.number(constant)));
        }
        Optional<AssumedThrust> assumed =
                hasThrust ? Optional.empty() : Optional.of(AssumedThrust.of(inputs, notes));
        EdgeForces added = fitsEdgeForces ? new EdgeForces(0, 0) : EdgeForces.of(inputs, notes);
        double thinnest = law.needsRake() ? THINNEST_CHIP * typical.thickness() : 0;
        return element -> {
            Condition at =
                    new Condition(
                            Math.max(thinnest, element.thickness()),
                            element.speed(),
                            element.rake());
            return law.predict(constants, at)
                    .flatMap(
                            found ->
                                    load(found, element, assumed)
                                            .map(load -> withChip(load, found, at, element)))
                    .map(added::addTo);
        };
    }

    private static Optional<Load> load(
            Prediction found, Element element, Optional<AssumedThrust> assumed) {
        if (found.thrust().isEmpty()) {
            return assumed.map(
                    thrust ->
                            Load.of(found.cutting(), thrust.at(element, found.cutting()))
                                    .withEdgeForces(found.edge().cutting(), 0));
        }
        return Optional.of(
                Load.of(found.cutting(), found.thrust().getAsDouble())
                        .withEdgeForces(found.edge().cutting(), found.edge().thrust()));
    }

    private static Load withChip(Load forces, Prediction found, Condition at, Element element) {
        if (found.plane().isEmpty()) {
            return forces;
        }
        ShearPlane plane = found.plane().get();
        Load load = forces.withShearAngle(toDegrees(plane.angle()));
        double contact = ContactRules.contactLength(element.thickness(), plane.compression());
        if (contact > 0) {
            load = load.withContactLength(contact);
        }
        if (found.zone().isEmpty()) {
            return load;
        }
        PlasticZone zone = found.zone().get();
        return load.withShearAngle(toDegrees(zone.plane().angle()))
                .withPlasticLength(zone.length() * element.thickness() / at.thickness())
                .withPlasticFriction(zone.onRakeFace().friction());
    }

    private static Quantity quantity(Constant constant) {
        return Quantities.find(constant.key())
                .or(
                        () ->
                                SHARED.stream()
                                        .filter(shared -> shared.key().equals(constant.key()))
                                        .findFirst())
                .orElseGet(
                        () ->
                                Quantity.number(
                                                constant.key(),
                                                constant.symbol(),
                                                constant.label(),
                                                Unit.of(constant.unit()))
                                        .withLimits(Range.open(constant.min(), constant.max()))
                                        .withMeaning(
                                                "From a calibration, which refers to 1 mm, 100 m/min and zero rake."));
    }
}
