package org.shearline.ui.tests;

import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;

/** A third party's solver with an input of its own. */
public final class LateSolver implements Solver {
    private static final Quantity EXPONENT =
            Quantity.number("taylor_exponent", "n", "Taylor exponent", Units.NONE);
    private static final Quantity SLOPE = Quantity.number("slope", "k", "Slope", Units.NONE);

    @Override
    public SolverDescriptor descriptor() {
        return SolverDescriptor.builder("late", "1.0", "Tool life")
                .inputs(Input.required(EXPONENT))
                .outputs(Output.main(SLOPE))
                .build();
    }

    @Override
    public Result solve(Inputs inputs) {
        return Result.builder().set(SLOPE, -1 / inputs.number(EXPONENT)).build();
    }
}
