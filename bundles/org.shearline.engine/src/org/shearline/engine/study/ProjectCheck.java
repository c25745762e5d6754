package org.shearline.engine.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.Plan;
import org.shearline.engine.PlanException;
import org.shearline.engine.Setting;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.optimization.OptimizationProblem;
import org.shearline.model.Keyed;
import org.shearline.model.ModelPackage;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.check.Validator;
import org.shearline.model.content.Labels;
import org.shearline.model.file.Problem;

/** Finds what keeps a project's studies from running, without running a solver. */
public final class ProjectCheck {
    private final Study study;
    private final SolverCatalog catalog;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Problem, String> missingKeys = new HashMap<>();

    /**
     * What a check has found.
     *
     * @param missingKeys the input that a problem asks for, which has no place in the model yet
     */
    public record Outcome(List<Problem> problems, Map<Problem, String> missingKeys) {
        /** Copies both. */
        public Outcome {
            problems = List.copyOf(problems);
            missingKeys = Map.copyOf(missingKeys);
        }
    }

    private ProjectCheck(Study study, SolverCatalog catalog) {
        this.study = study;
        this.catalog = catalog;
    }

    /** The model's own problems, then those of each study with its solver. */
    public static List<Problem> check(Project project, SolverCatalog catalog) {
        return check(project, project.getStudies(), catalog);
    }

    /** The model's own problems, then those of these studies with their solvers. */
    public static List<Problem> check(Project project, List<Study> studies, SolverCatalog catalog) {
        return outcome(project, studies, catalog).problems();
    }

    /** The same problems, with the keys of the inputs that are missing. */
    public static Outcome outcome(Project project, List<Study> studies, SolverCatalog catalog) {
        List<Problem> problems = new ArrayList<>(Validator.check(project));
        Map<Problem, String> missingKeys = new HashMap<>();
        for (Study study : studies) {
            // A study that is already faulted would only be faulted again for the same cause.
            if (problems.stream().noneMatch(problem -> faults(problem, study))) {
                ProjectCheck check = new ProjectCheck(study, catalog);
                check.attempt(
                        study, ModelPackage.Literals.STUDY__SOLVER, check::checkAgainstSolver);
                problems.addAll(check.problems);
                missingKeys.putAll(check.missingKeys);
            }
        }
        return new Outcome(problems, missingKeys);
    }

    private static boolean faults(Problem problem, Study study) {
        EObject element = problem.element();
        while (element != null && element != study) {
            element = element.eContainer();
        }
        return element != null && problem.isError();
    }

    private void checkAgainstSolver() {
        SolverDescriptor solver = StudyPlans.solver(study, catalog).descriptor();
        for (Keyed keyed : StudySettings.of(study)) {
            attempt(keyed, null, () -> checkLimits(keyed, StudySettings.read(keyed, solver)));
        }
        if (problems.isEmpty()) {
            attempt(study, null, this::checkCases);
        }
    }

    private void checkLimits(Keyed keyed, Setting setting) {
        List<Object> values = setting.values();
        // Between its ends, a long sweep has nothing impossible.
        Stream<Object> suspects =
                values.size() > 1000
                        ? Stream.of(values.get(0), values.get(values.size() - 1))
                        : values.stream();
        suspects.flatMap(value -> setting.quantity().problemWith(value).stream())
                .findFirst()
                .ifPresent(problem -> report(keyed, null, problem + "."));
    }

    private void checkCases() {
        Plan plan = StudyPlans.plan(study, catalog);
        if (plan.size() == 0) {
            problems.add(
                    Problem.warning(
                            study,
                            ModelPackage.Literals.STUDY__SERIES,
                            Labels.of(study) + ": its test series has no tests."));
        } else {
            checkMissing(plan.descriptor(), plan.get(0).inputs());
        }
        if (study.getOptimization() != null) {
            attempt(study.getOptimization(), null, () -> OptimizationProblem.of(study, catalog));
        }
    }

    private void checkMissing(SolverDescriptor solver, Inputs given) {
        // The solver reports missing inputs in the order in which it declares them.
        Iterator<Diagnostic> reported =
                solver.check(given).stream()
                        .filter(diagnostic -> InputException.MISSING.equals(diagnostic.code()))
                        .iterator();
        for (Input input : solver.inputs()) {
            if (input.isRequired() && input.appliesTo(given) && !given.has(input.quantity())) {
                report(study, null, reported.next().message() + ".");
                missingKeys.put(problems.get(problems.size() - 1), input.key());
            }
        }
    }

    private void attempt(EObject element, EStructuralFeature feature, Runnable step) {
        try {
            step.run();
        } catch (PlanException e) {
            report(element, feature, e.getMessage());
        }
    }

    private void report(EObject element, EStructuralFeature feature, String message) {
        problems.add(Problem.error(element, feature, Labels.of(study) + ": " + message));
    }
}
