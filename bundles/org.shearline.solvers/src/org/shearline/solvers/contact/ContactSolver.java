package org.shearline.solvers.contact;

import org.osgi.service.component.annotations.Component;
import org.shearline.api.Inputs;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;

/** Forces, contact lengths and zone friction from the chip compression. */
@Component(service = Solver.class)
public final class ContactSolver implements Solver {
    @Override
    public SolverDescriptor descriptor() {
        return ContactDeclaration.DESCRIPTOR;
    }

    @Override
    public Result solve(Inputs inputs) {
        return new ContactCase(inputs).solve();
    }
}
