package org.shearline.engine.calibration;

import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.CUTTING_EDGE_ANGLE;
import static org.shearline.api.Quantities.DEPTH;
import static org.shearline.api.Quantities.FEED;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_FEED_FORCE;
import static org.shearline.api.Quantities.MEASURED_PASSIVE_FORCE;
import static org.shearline.api.Quantities.MEASURED_THRUST_FORCE;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;
import static org.shearline.api.Quantities.WIDTH;

import java.util.OptionalDouble;
import org.shearline.api.InputException;
import org.shearline.api.Quantity;
import org.shearline.api.unit.ValueException;
import org.shearline.mechanics.calibration.Condition;
import org.shearline.mechanics.calibration.Measurement;

/**
 * A test as the calibration uses it, in the default units.
 *
 * @param fromTurning whether its thickness and width come from a feed and a depth
 */
public record OrthogonalTest(
        String name,
        double thickness,
        double width,
        OptionalDouble speed,
        OptionalDouble rake,
        double cuttingForce,
        OptionalDouble thrustForce,
        OptionalDouble compression,
        boolean fromTurning) {
    /**
     * Reads a test.
     *
     * @throws ValueException if a value is unreadable or impossible
     * @throws InputException if one is missing
     */
    static OrthogonalTest of(TestRecord test) {
        if (!test.problems().isEmpty()) {
            throw new ValueException(String.join("; ", test.problems()));
        }
        double force =
                test.number(MEASURED_CUTTING_FORCE)
                        .orElseThrow(() -> missing(MEASURED_CUTTING_FORCE));
        boolean turning = test.number(UNCUT_THICKNESS).isEmpty() && test.number(FEED).isPresent();
        double sine =
                turning
                        ? sin(
                                toRadians(
                                        test.number(CUTTING_EDGE_ANGLE)
                                                .orElseThrow(
                                                        () ->
                                                                InputException.missing(
                                                                        "cutting_edge_angle is missing, which turns the feed into uncut_thickness (90 for a tube cut from its end)"))))
                        : 1;
        double thickness =
                sine
                        * test.number(turning ? FEED : UNCUT_THICKNESS)
                                .orElseThrow(() -> missing(UNCUT_THICKNESS));
        OptionalDouble width = test.number(WIDTH);
        if (width.isEmpty() && turning) {
            width = scaled(test.number(DEPTH), 1 / sine);
        }
        OptionalDouble compression = test.number(CHIP_COMPRESSION);
        return new OrthogonalTest(
                test.name(),
                thickness,
                width.orElseThrow(() -> missing(WIDTH)),
                test.number(SPEED),
                test.number(RAKE),
                force,
                thrust(test, turning),
                compression.isPresent()
                        ? compression
                        : scaled(test.number(CHIP_THICKNESS), 1 / thickness),
                turning);
    }

    /** In turning, the thrust is what the feed and the passive force make together. */
    private static OptionalDouble thrust(TestRecord test, boolean turning) {
        OptionalDouble feed = test.number(MEASURED_FEED_FORCE);
        OptionalDouble passive = test.number(MEASURED_PASSIVE_FORCE);
        OptionalDouble thrust = test.number(MEASURED_THRUST_FORCE);
        if (thrust.isPresent()) {
            return thrust;
        }
        if (feed.isPresent() && passive.isPresent()) {
            return OptionalDouble.of(hypot(feed.getAsDouble(), passive.getAsDouble()));
        }
        boolean square = !turning || test.number(CUTTING_EDGE_ANGLE).orElse(0) == 90;
        return square ? feed : OptionalDouble.empty();
    }

    /** An unknown speed or rake stands at the laws' reference, where it has no effect. */
    Measurement measurement() {
        return new Measurement(
                new Condition(thickness, speed.orElse(Condition.REFERENCE_SPEED), rake.orElse(0)),
                cuttingForce / width,
                scaled(thrustForce, 1 / width),
                compression);
    }

    /** Its uncut thickness, speed or rake. */
    public OptionalDouble setting(Quantity quantity) {
        if (quantity.key().equals(UNCUT_THICKNESS.key())) {
            return OptionalDouble.of(thickness);
        }
        return quantity.key().equals(SPEED.key()) ? speed : rake;
    }

    private static OptionalDouble scaled(OptionalDouble value, double factor) {
        return value.isPresent() ? OptionalDouble.of(value.getAsDouble() * factor) : value;
    }

    private static InputException missing(Quantity quantity) {
        return InputException.missing(quantity.key() + " is missing");
    }
}
