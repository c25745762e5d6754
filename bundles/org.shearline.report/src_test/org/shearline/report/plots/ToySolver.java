package org.shearline.report.plots;

import static org.shearline.api.Quantities.CONTACT_LENGTH;
import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.FEED;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SHEAR_ANGLE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.THRUST_FORCE;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;

import java.util.List;
import java.util.Map;
import org.shearline.api.CurveSpec;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.engine.Plan;
import org.shearline.engine.Setting;

/** A third party's solver whose answers can be checked by eye. */
public final class ToySolver implements Solver {
    static final Quantity ELASTIC =
            Quantity.number("elastic_friction", "μ2", "Elastic friction", Units.NONE);
    static final Quantity WEAR = Quantity.number("wear", "VB", "Flank wear", Units.MM);

    private static final Quantity PLASTIC =
            Quantity.number("plastic_length", "C1", "Plastic length", Units.MM);
    private static final Quantity ACROSS = Quantity.number("across", "z", "Across", Units.MM);
    private static final Quantity UP = Quantity.number("up", "h", "Up", Units.MM);
    private static final CurveSpec OUTLINE = new CurveSpec("outline", "Section", ACROSS, UP);
    private static final CurveSpec GROWTH =
            new CurveSpec(
                    "growth",
                    "Growth of wear",
                    Quantity.number("time", "t", "Time", Units.SECOND),
                    WEAR);
    private static final SolverDescriptor DESCRIPTOR =
            SolverDescriptor.builder("toy", "2.3.4", "Toy")
                    .summary("Multiplies.")
                    .validity("Holds nowhere.")
                    .source("No paper")
                    .inputs(
                            Input.required(SPEED).validIn(Range.closed(20, 600)),
                            Input.withDefault(RAKE, 0),
                            Input.withDefault(FEED, 0.2),
                            Input.withDefault(UNCUT_THICKNESS, 0.2),
                            Input.optional(MEASURED_CUTTING_FORCE))
                    .outputs(
                            Output.main(CUTTING_FORCE).measuredBy(MEASURED_CUTTING_FORCE),
                            Output.of(THRUST_FORCE),
                            Output.main(ELASTIC),
                            Output.of(SHEAR_ANGLE),
                            Output.of(CONTACT_LENGTH),
                            Output.of(PLASTIC),
                            Output.of(WEAR))
                    .curves(OUTLINE, GROWTH)
                    .build();

    @Override
    public SolverDescriptor descriptor() {
        return DESCRIPTOR;
    }

    /** The force is ten times the speed less the rake; above 300 m/min friction is unresolved. */
    @Override
    public Result solve(Inputs inputs) {
        double speed = inputs.number(SPEED);
        double feed = inputs.number(FEED);
        Result.Builder result =
                Result.builder()
                        .set(CUTTING_FORCE, 10 * speed - inputs.number(RAKE))
                        .set(THRUST_FORCE, 5 * speed)
                        .set(SHEAR_ANGLE, 30)
                        .set(CONTACT_LENGTH, 1)
                        .set(PLASTIC, 0.4)
                        .set(WEAR, speed / 1000);
        if (speed > 300) {
            result.warning("too-fast", "Friction is lost in the noise");
        } else {
            result.set(ELASTIC, Math.pow(speed / 100, 4) + feed);
        }
        if (feed > 1) {
            result.warning("coarse", "The elastic friction is a guess");
        }
        if (inputs.wantsCurves()) {
            result.curve(OUTLINE, new double[] {0, 4, 4 - feed, 0}, new double[] {0, 0.1, 0.1, 0});
            result.curve(GROWTH, new double[] {0, 60}, new double[] {0, speed / 1000});
        }
        return result.build();
    }

    /** Starts a plan from settings such as {@code speed=100..200:3}. */
    static Plan.Builder plan(String... settings) {
        Plan.Builder plan = Plan.builder(new ToySolver());
        for (String setting : settings) {
            String[] parts = setting.split("=");
            plan.add(Setting.parse(DESCRIPTOR.input(parts[0]).orElseThrow().quantity(), parts[1]));
        }
        return plan;
    }

    /** Starts a plan from the rows of a table. */
    static Plan.Builder table(List<Map<String, Object>> rows) {
        Plan.Builder plan = plan();
        return plan.alternatives(rows.stream().map(row -> plan.layer().takeOrCarry(row)).toList());
    }
}
