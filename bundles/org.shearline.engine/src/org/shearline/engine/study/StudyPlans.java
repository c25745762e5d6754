package org.shearline.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Solver;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.Case;
import org.shearline.engine.Layer;
import org.shearline.engine.Plan;
import org.shearline.engine.PlanException;
import org.shearline.engine.SolverCatalog;
import org.shearline.model.Calibration;
import org.shearline.model.CuttingTest;
import org.shearline.model.Keyed;
import org.shearline.model.Material;
import org.shearline.model.Study;
import org.shearline.model.TestSeries;
import org.shearline.model.Tool;
import org.shearline.model.Variable;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;

/**
 * Turns a study into a plan. From the weakest to the strongest, values come from the material, the
 * tool, the regime, the calibration, the test, an override and a sweep.
 */
public final class StudyPlans {
    private static final String LAW = "law";

    private StudyPlans() {}

    /**
     * A snapshot of the study as it is now.
     *
     * @throws PlanException if the solver, a library element or a setting cannot be had
     */
    public static Plan plan(Study study, SolverCatalog catalog) {
        return plan(study, catalog, Set.of());
    }

    /** As {@link #plan(Study, SolverCatalog)}, without the overrides and sweeps of these keys. */
    public static Plan plan(Study study, SolverCatalog catalog, Set<String> leftOut) {
        Solver solver = solver(study, catalog);
        Plan.Builder plan =
                Plan.builder(solver)
                        .title(Labels.name(study))
                        .notes(Objects.toString(study.getNotes(), ""));
        if (!study.getMaterials().isEmpty()) {
            plan.alternatives(
                    study.getMaterials().stream().map(m -> withMaterial(plan.layer(), m)).toList());
        }
        if (!study.getTools().isEmpty()) {
            plan.alternatives(study.getTools().stream().map(t -> tool(plan.layer(), t)).toList());
        }
        if (study.getRegime() != null) {
            plan.add(plan.layer().take(values(study.getRegime())));
        }
        if (study.getCalibration() != null) {
            plan.add(plan.layer().take(values(study.getCalibration())));
        }
        if (study.getSeries() != null) {
            plan.alternatives(tests(plan, study.getSeries()));
        }
        for (Keyed keyed : StudySettings.of(study)) {
            if (keyed.getKey() == null || !leftOut.contains(keyed.getKey())) {
                plan.add(StudySettings.read(keyed, solver.descriptor()));
            }
        }
        return study.getOptimization() == null ? plan.build() : withVariables(plan, study, leftOut);
    }

    private static Plan withVariables(Plan.Builder plan, Study study, Set<String> leftOut) {
        Plan given = plan.build();
        for (Variable variable : study.getOptimization().getVariables()) {
            String key = Objects.toString(variable.getKey(), "");
            boolean lacking = given.inputs().stream().noneMatch(input -> input.key().equals(key));
            if (lacking && !leftOut.contains(key) && variable.isSetMin() && variable.isSetMax()) {
                plan.add(middleOfRange(plan.layer(), variable));
            }
        }
        return plan.build();
    }

    /** An input that is to be optimised needs no value of its own, but a plain run needs one. */
    private static Layer middleOfRange(Layer layer, Variable variable) {
        String key = Objects.toString(variable.getKey(), "");
        String note =
                key + " is not given, so this run takes the middle of the optimisation's range";
        return layer.take(Map.of(key, Numbers.tidy(variable.getMin() / 2 + variable.getMax() / 2)))
                .problem(Diagnostic.info("middle-of-range", note));
    }

    private static List<Layer> tests(Plan.Builder plan, TestSeries series) {
        requireResolved(series);
        List<Layer> layers = new ArrayList<>();
        for (CuttingTest test : series.getTests()) {
            Layer layer = plan.layer().place(Labels.name(series) + ", test " + (layers.size() + 1));
            Material material = test.getMaterial();
            if (material != null && material.eIsProxy()) {
                layer.problem(Diagnostic.error(InputException.MISSING, unresolved(material)));
            } else if (material != null) {
                withMaterial(layer, material);
            }
            layers.add(layer.takeOrCarry(Values.of(test)));
        }
        return layers;
    }

    static Solver solver(Study study, SolverCatalog catalog) {
        if (study.getSolver() == null || study.getSolver().isBlank()) {
            throw new PlanException("The study names no solver.");
        }
        return catalog.require(study.getSolver());
    }

    /** The inputs that an element offers. */
    static Map<String, Object> values(EObject element) {
        requireResolved(element);
        Map<String, Object> values = new LinkedHashMap<>(Values.of(element));
        if (element instanceof Calibration calibration && calibration.getLaw() != null) {
            values.put(LAW, calibration.getLaw());
        }
        return values;
    }

    private static Layer withMaterial(Layer layer, Material material) {
        return layer.material(Labels.name(material), values(material));
    }

    private static Layer tool(Layer layer, Tool tool) {
        return layer.take(values(tool)).carry(Case.TOOL, Labels.name(tool));
    }

    private static void requireResolved(EObject element) {
        if (element.eIsProxy()) {
            throw new PlanException(unresolved(element));
        }
    }

    private static String unresolved(EObject element) {
        return "The "
                + Labels.kind(element.eClass()).toLowerCase(Locale.ROOT)
                + " that it refers to cannot be found; a library may have moved.";
    }
}
