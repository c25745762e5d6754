package org.shearline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.api.Quantities.NOSE_RADIUS;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Columns;

class PlanTest {
    private static final Quantity EDGE = Quantities.EDGE.withChoices(List.of("straight", "nose"));

    private static final class Shapes implements Solver {
        @Override
        public SolverDescriptor descriptor() {
            return SolverDescriptor.builder("shapes", "1", "Shapes")
                    .inputs(
                            Input.required(EDGE),
                            Input.required(NOSE_RADIUS).onlyWhen("edge", List.of("nose")))
                    .build();
        }

        @Override
        public Result solve(Inputs inputs) {
            return Result.builder().build();
        }
    }

    private static Plan.Builder bothEdges() {
        return Plan.builder(new Shapes()).add(Setting.parse(EDGE, "straight;nose"));
    }

    @Test
    void aTypedValueThatACaseDoesNotUseIsPointedOut() {
        Plan plan = bothEdges().add(Setting.parse(NOSE_RADIUS, "0.8")).build();
        assertEquals(
                List.of(
                        Diagnostic.info(
                                "unused-input",
                                "nose_radius is not used with edge=straight, only with nose")),
                plan.get(0).problems());
        assertEquals(List.of(), plan.get(1).problems());
    }

    @Test
    void anInputThatNoCaseUsesIsNotShown() {
        Plan.Builder plan = Plan.builder(new Shapes()).add(Setting.parse(EDGE, "straight"));
        plan.add(plan.layer().take(Map.of("nose_radius", 0.8)));
        assertEquals(
                List.of("edge"),
                Columns.filled(Runner.run(plan.build())).stream().map(Column::key).toList());
    }

    @Test
    void aToolMayHoldMoreThanACaseNeeds() {
        Plan.Builder plan = bothEdges();
        plan.add(plan.layer().take(Map.of("nose_radius", 0.8)));
        assertEquals(List.of(), plan.build().get(0).problems());
    }
}
