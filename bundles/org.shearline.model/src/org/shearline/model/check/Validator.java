package org.shearline.model.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.content.Ids;
import org.shearline.model.content.Labels;
import org.shearline.model.content.References;
import org.shearline.model.file.Problem;
import org.shearline.model.file.Projects;

/**
 * Checks a project's values, references and libraries. Studies meet their solvers in the engine.
 */
public final class Validator {
    /** Bounds the time and the list when a whole imported column is wrong. */
    static final int MAX_PROBLEMS = 1000;

    private Validator() {}

    /**
     * The problems of the project in the order of its file, then those of the library elements that
     * it refers to.
     */
    public static List<Problem> check(Project project) {
        List<Problem> problems = new ArrayList<>();
        LinkCheck.check(project, problems);
        checkNames(project, problems);
        ValueCheck values = new ValueCheck(problems);
        Ids.elements(project).forEach(values::check);
        project.getStudies().forEach(study -> StudyCheck.check(study, problems));
        problems.sort(Comparator.comparingInt(problem -> problem.location().line()));
        for (EObject borrowed : borrowed(project)) {
            values.check(borrowed);
            Ids.elements(borrowed).forEach(values::check);
        }
        return problems;
    }

    private static List<EObject> borrowed(Project project) {
        return References.in(project).stream()
                .flatMap(setting -> References.targets(setting).stream())
                .distinct()
                .filter(target -> Projects.of(target) != null && Projects.of(target) != project)
                .toList();
    }

    private static void checkNames(Project project, List<Problem> problems) {
        Set<String> seen = new HashSet<>();
        for (EObject child : project.eContents()) {
            if (child instanceof NamedElement element) {
                String label = Labels.of(element);
                if (element.getName() == null || element.getName().isBlank()) {
                    problems.add(nameWarning(element, label + " has no name"));
                } else if (!seen.add(label)) {
                    problems.add(nameWarning(element, label + ": another one has the same name"));
                }
            }
        }
    }

    private static Problem nameWarning(NamedElement element, String message) {
        return Problem.warning(element, Literals.NAMED_ELEMENT__NAME, message);
    }
}
