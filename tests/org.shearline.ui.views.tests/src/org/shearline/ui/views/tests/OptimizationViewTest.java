package org.shearline.ui.views.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shearline.api.Diagnostic.Severity;
import org.shearline.model.Limit;
import org.shearline.model.ModelFactory;
import org.shearline.model.Optimization;
import org.shearline.model.Variable;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.CleanLog;
import org.shearline.ui.testsupport.TestWorkspace;
import org.shearline.ui.testsupport.Widgets;
import org.shearline.ui.views.live.LiveAnalysis;

@ExtendWith(CleanLog.class)
class OptimizationViewTest {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;

    @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

    /** At K = 2 the contact length is 3.55·a, so a limit of 1.065 mm holds a at 0.3 mm. */
    @Test
    void namesTheLimitThatBindsAndSaysWhenNothingIsFeasible() throws IOException, CoreException {
        ProjectSession session = Samples.sweep(workspace, "contact", 2);
        Limit limit = MODEL.createLimit();
        limit.setKey("contact_length");
        limit.setMax(1.065);
        Optimization optimization = MODEL.createOptimization();
        optimization.setGoal("cutting_force");
        optimization
                .getVariables()
                .addAll(List.of(variable("uncut_thickness", 0.1, 0.5), variable("width", 1, 4)));
        optimization.getLimits().add(limit);
        session.edit(
                "Optimise",
                () -> session.project().getStudies().get(0).setOptimization(optimization));

        assertEquals("Feasible region", Views.chartTabs().get(0));
        Views.table("Best regime");
        assertEquals(List.of("0.3 mm", "4 mm", "1.065 mm"), Views.cells("Value").subList(1, 4));
        assertEquals("Limit binds", Views.cells("State").get(3));
        assertTrue(
                Views.figure().legend().stream()
                        .anyMatch(it -> "Same cutting force".equals(it.name())));
        Views.choose("X", "Width");
        assertTrue(Views.figure().x().label().startsWith("Width"));

        session.edit("Thin", () -> limit.setMax(0.1775));
        session.edit("Range", () -> optimization.getVariables().get(0).setMin(0.04));
        Views.figure();
        assertEquals(
                Severity.WARNING,
                LiveAnalysis.get().state().current().orElseThrow().severity(),
                "0.05 mm is outside the method's range");

        session.edit("Tighten", () -> limit.setMax(0.1));
        Views.table("Nearest regime");
        assertEquals("Limit is broken", Views.cells("State").get(3));
        assertTrue(Widgets.text(Views.chartsPane()).contains("Nothing within the ranges"));
    }

    private static Variable variable(String key, double min, double max) {
        Variable variable = MODEL.createVariable();
        variable.setKey(key);
        variable.setMin(min);
        variable.setMax(max);
        return variable;
    }
}
