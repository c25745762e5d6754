package org.shearline.solvers.law;

import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Quantity;
import org.shearline.api.law.Element;
import org.shearline.solvers.merchant.CircleQuantities;

/** The thrust of a law that knows only the cutting force, from the friction on the rake face. */
public final class AssumedThrust {
    private static final Quantity FRICTION =
            CircleQuantities.FRICTION.withMeaning(
                    "On the rake face; gives the thrust of a law that has no constants for it.");

    /** All that it reads. */
    public static final Input INPUT = Input.optional(FRICTION);

    private static final double USUAL_FRICTION = 0.5;

    /** On a very negative rake the chip stops sliding, and friction no longer sets the thrust. */
    private static final double STEEPEST_FORCE = Math.toRadians(75);

    private static final Diagnostic ASSUMED =
            Diagnostic.warning(
                    "thrust-assumed",
                    "The law has no thrust constants, so a friction coefficient of "
                            + USUAL_FRICTION
                            + " on the rake face is assumed; friction sets another. The feed and passive forces are estimates. The cutting force, torque and power do not depend on it");

    private final double frictionAngle;

    private AssumedThrust(double friction) {
        frictionAngle = Math.atan(friction);
    }

    /** Reads the friction, or says which it assumes. */
    public static AssumedThrust of(Inputs inputs, Consumer<Diagnostic> notes) {
        if (!inputs.has(FRICTION)) {
            notes.accept(ASSUMED);
        }
        return new AssumedThrust(inputs.optionalNumber(FRICTION).orElse(USUAL_FRICTION));
    }

    /** The thrust that goes with a cutting force on an element, in the same unit. */
    public double at(Element element, double cutting) {
        return cutting
                * Math.tan(
                        Math.min(STEEPEST_FORCE, frictionAngle - Math.toRadians(element.rake())));
    }
}
