package org.shearline.engine;

import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.DEPTH;
import static org.shearline.api.Quantities.FEED;
import static org.shearline.api.Quantities.KIENZLE_KC11;
import static org.shearline.api.Quantities.KIENZLE_MC;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.NOSE_RADIUS;
import static org.shearline.api.Quantities.POWER;
import static org.shearline.api.Quantities.REMOVAL_RATE;
import static org.shearline.api.Quantities.SPEED;

import java.util.function.Consumer;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;

/** Handbook turning in closed form, so that tests can work out the answers themselves. */
public record Turner(Consumer<Inputs> mischief) implements Solver {
    public static final Quantity ROUGHNESS =
            Quantity.number("rz", "Rz", "Roughness", Units.MICROMETRE);

    private static final SolverDescriptor DESCRIPTOR =
            SolverDescriptor.builder("turner", "1", "Turner")
                    .inputs(
                            Input.required(FEED),
                            Input.required(DEPTH),
                            Input.optional(SPEED),
                            Input.optional(NOSE_RADIUS),
                            Input.required(KIENZLE_KC11),
                            Input.withDefault(KIENZLE_MC, 0),
                            Input.optional(MEASURED_CUTTING_FORCE))
                    .outputs(
                            Output.main(CUTTING_FORCE).measuredBy(MEASURED_CUTTING_FORCE),
                            Output.of(POWER),
                            Output.of(REMOVAL_RATE),
                            Output.of(ROUGHNESS))
                    .build();

    public Turner() {
        this(inputs -> {});
    }

    /** A plan from assignments such as {@code feed=0.1..0.5:5}. */
    public Plan plan(String... assignments) {
        Plan.Builder plan = Plan.builder(this);
        for (String assignment : assignments) {
            String[] parts = assignment.split("=");
            plan.add(Setting.parse(DESCRIPTOR.input(parts[0]).orElseThrow().quantity(), parts[1]));
        }
        return plan.build();
    }

    @Override
    public SolverDescriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Result solve(Inputs in) {
        mischief.accept(in);
        double feed = in.number(FEED);
        double depth = in.number(DEPTH);
        double force = in.number(KIENZLE_KC11) * depth * Math.pow(feed, 1 - in.number(KIENZLE_MC));
        Result.Builder result = Result.builder().set(CUTTING_FORCE, force);
        in.optionalNumber(SPEED)
                .ifPresent(
                        v ->
                                result.set(POWER, force * v / 60_000)
                                        .set(REMOVAL_RATE, v * feed * depth));
        in.optionalNumber(NOSE_RADIUS).ifPresent(r -> result.set(ROUGHNESS, 125 * feed * feed / r));
        return result.build();
    }
}
