package org.shearline.mechanics.calibration;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shearline.mechanics.contact.ContactRules;
import org.shearline.mechanics.contact.ContactVariant;
import org.shearline.mechanics.contact.PlasticZone;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;

/** The published contact method with a fitted chip, one shear strength, and χ and n. */
final class ContactForm implements LawForm {
    private static final PowerRelation STRENGTH =
            new PowerRelation(
                    "shear strength",
                    Constant.positive("shear_strength", "τ", "Shear strength", "MPa"),
                    List.of());
    private static final Constant OFFSET =
            new Constant("force_angle_offset", "χ", "Force angle offset", "°", -90, 90);
    private static final Constant EXPONENT =
            Constant.positive("force_angle_exponent", "n", "Force angle exponent", "");

    @Override
    public List<Constant> constants() {
        return Stream.concat(
                        FittedChip.COMPRESSION.constants().stream(), Stream.of(STRENGTH.scale()))
                .toList();
    }

    @Override
    public List<Constant> thrustConstants() {
        return List.of(OFFSET, EXPONENT);
    }

    @Override
    public List<Regression> fit(List<Trial> trials) throws UnfittableException {
        Regression chip = FittedChip.fit(trials);
        Map<String, Double> constants = Regression.constants(List.of(chip));
        List<Sample> strengths = new ArrayList<>();
        for (Trial trial : trials) {
            PlasticZone unit =
                    zone(constants, trial.condition(), 1)
                            .orElseThrow(
                                    () ->
                                            new UnfittableException(
                                                    "the contact method has no plastic zone for some test's chip and rake"));
            strengths.add(new Sample(trial, trial.measured().cutting() / unit.force().cutting()));
        }
        Regression strength = STRENGTH.fit(strengths);
        List<Sample> offsets =
                FittedChip.ofForces(
                        trials,
                        (test, force) -> {
                            double compression =
                                    test.compression()
                                            .orElse(
                                                    FittedChip.COMPRESSION.value(
                                                            constants, test.condition()));
                            return toDegrees(
                                            force.angle()
                                                    + ShearPlane.ofCompression(
                                                                    compression,
                                                                    toRadians(
                                                                            test.condition()
                                                                                    .rake()))
                                                            .angle())
                                    - 45;
                        });
        return offsets.isEmpty()
                ? List.of(chip, strength)
                : List.of(chip, strength, fitForceAngle(offsets));
    }

    /** Fits χ − γⁿ to ω − (45° − Φ). With one rake, n is held at 1. */
    private static Regression fitForceAngle(List<Sample> samples) throws UnfittableException {
        boolean rakeVaries = Design.varies(Sample.trials(samples), Factor.RAKE);
        Map<Constant, Double> held = Regression.zeros(List.of(OFFSET));
        held.put(EXPONENT, 1.0);
        LeastSquares.Model model =
                (parameters, sample, gradient) -> {
                    double rake = sample.condition().rake();
                    double term =
                            Math.copySign(
                                    rake == 0 ? 0 : pow(abs(rake), rakeVaries ? parameters[1] : 1),
                                    rake);
                    gradient[0] = toRadians(1);
                    if (rakeVaries && rake != 0) {
                        gradient[1] = -toRadians(term * log(abs(rake)));
                    }
                    return toRadians(parameters[0] - term - sample.value());
                };
        double[] start = rakeVaries ? new double[] {0, 0.5} : new double[1];
        return new Regression(
                "force angle",
                samples,
                held,
                rakeVaries ? List.of(OFFSET, EXPONENT) : List.of(OFFSET),
                false,
                LeastSquares.solve(samples, start, model));
    }

    @Override
    public Optional<Prediction> predict(Map<String, Double> constants, Condition at) {
        ShearPlane plane = FittedChip.plane(constants, at);
        return zone(constants, at, STRENGTH.scale().in(constants))
                .map(
                        zone -> {
                            double cutting = zone.force().cutting() / at.thickness();
                            return new Prediction(
                                    cutting,
                                    thrust(constants, plane, cutting),
                                    Prediction.NO_EDGE_FORCE,
                                    Optional.of(plane),
                                    Optional.of(zone));
                        });
    }

    private static OptionalDouble thrust(
            Map<String, Double> constants, ShearPlane plane, double cutting) {
        if (!constants.containsKey(OFFSET.key())) {
            return OptionalDouble.empty();
        }
        double angle =
                ContactRules.forceAngle(
                        plane, toRadians(OFFSET.in(constants)), EXPONENT.in(constants));
        return abs(angle) < PI / 2
                ? OptionalDouble.of(cutting * tan(angle))
                : OptionalDouble.empty();
    }

    private static Optional<PlasticZone> zone(
            Map<String, Double> constants, Condition at, double strength) {
        return PlasticZone.of(
                new OrthogonalCut(toRadians(at.rake()), at.thickness(), 1),
                FittedChip.COMPRESSION.value(constants, at),
                strength,
                ContactVariant.PUBLISHED);
    }
}
