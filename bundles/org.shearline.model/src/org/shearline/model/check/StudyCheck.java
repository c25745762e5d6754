package org.shearline.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.model.Bounded;
import org.shearline.model.Keyed;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Optimization;
import org.shearline.model.Study;
import org.shearline.model.Sweep;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;
import org.shearline.model.file.Problem;

/** Checks that a study's settings are complete and do not contradict each other. */
final class StudyCheck {
    private final Study study;
    private final List<Problem> problems;

    private StudyCheck(Study study, List<Problem> problems) {
        this.study = study;
        this.problems = problems;
    }

    static void check(Study study, List<Problem> problems) {
        StudyCheck check = new StudyCheck(study, problems);
        check.checkKeys(study.getOverrides());
        check.checkKeys(study.getSweeps());
        study.getSweeps().forEach(check::checkSweep);
        if (study.getOptimization() != null) {
            check.checkOptimization(study.getOptimization());
        }
    }

    private void checkKeys(List<? extends Keyed> siblings) {
        Set<String> seen = new HashSet<>();
        for (Keyed keyed : siblings) {
            ValueCheck.problemWithKey(keyed, seen)
                    .ifPresent(text -> report(keyed, Literals.KEYED__KEY, text));
        }
    }

    private void checkSweep(Sweep sweep) {
        String subject = "the sweep of " + sweep.getKey();
        if (!sweep.getValues().isEmpty()) {
            if (sweep.isSetFrom() || sweep.isSetTo() || sweep.isSetSteps()) {
                report(sweep, null, subject + " has both a list and a range; keep one");
            }
        } else if (!sweep.isSetFrom() || !sweep.isSetTo() || !sweep.isSetSteps()) {
            report(sweep, null, subject + " needs from, to and steps, or a list of values");
        } else if (sweep.getSteps() < 1) {
            report(sweep, Literals.SWEEP__STEPS, subject + " needs at least 1 step");
        }
    }

    private void checkOptimization(Optimization optimization) {
        checkKeys(optimization.getVariables());
        checkKeys(optimization.getLimits());
        optimization.getVariables().forEach(this::checkOrder);
        optimization.getLimits().forEach(this::checkOrder);
    }

    private void checkOrder(Bounded bounded) {
        if (bounded.isSetMin() && bounded.isSetMax() && bounded.getMin() > bounded.getMax()) {
            report(
                    bounded,
                    Literals.BOUNDED__MIN,
                    "the min of "
                            + bounded.getKey()
                            + ", "
                            + Values.text(bounded.getMin())
                            + ", is above its max, "
                            + Values.text(bounded.getMax()));
        }
    }

    private void report(EObject part, EStructuralFeature feature, String text) {
        problems.add(Problem.error(part, feature, Labels.of(study) + ": " + text));
    }
}
