package org.shearline.ui.views.tests;

import java.util.concurrent.locks.LockSupport;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;

/** A third party's solver that throws at a compression of 3, and hangs at a negative rake. */
public final class MoodySolver implements Solver {
    private static final Quantity WEAR = Quantity.number("wear", "VB", "Flank wear", Units.MM);

    @Override
    public SolverDescriptor descriptor() {
        return SolverDescriptor.builder("moody", "1.0", "Moody wear")
                .inputs(
                        Input.required(Quantities.RAKE),
                        Input.required(Quantities.CHIP_COMPRESSION))
                .outputs(Output.main(WEAR))
                .build();
    }

    @Override
    public Result solve(Inputs inputs) {
        while (inputs.number(Quantities.RAKE) < 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        double compression = inputs.number(Quantities.CHIP_COMPRESSION);
        if (compression >= 3) {
            throw new IllegalStateException("out of sorts");
        }
        return Result.builder().set(WEAR, compression / 10).build();
    }
}
