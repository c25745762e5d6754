package org.shearline.ui.internal.problems;

import java.nio.file.Path;
import java.util.List;
import org.shearline.api.Input;
import org.shearline.engine.study.ProjectCheck;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.content.Labels;
import org.shearline.model.file.Problem;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.state.Finding;
import org.shearline.ui.internal.values.Installed;

/** Checks the content of a project file. It reads a model of its own, so any thread may call it. */
final class Checks {
    private Checks() {}

    static List<Finding> of(byte[] content, Path file) {
        try {
            return of(Projects.read(content, file));
        } catch (ProjectException e) {
            return of(e);
        }
    }

    static List<Finding> of(Project project) {
        return ProjectCheck.check(project, Installed.catalog()).stream()
                .map(problem -> finding(problem, project))
                .toList();
    }

    static List<Finding> of(ProjectException unreadable) {
        return unreadable.problems().stream().map(Finding::of).toList();
    }

    /** A problem in a library is one of the project as a whole. */
    private static Finding finding(Problem problem, Project project) {
        if (problem.element() == null || project.equals(Projects.of(problem.element()))) {
            return problem.element() instanceof Study study
                    ? atInput(Finding.of(problem), study)
                    : Finding.of(problem);
        }
        String message = "In " + problem.location().file().getFileName() + ": " + problem.message();
        return new Finding(problem.isError(), message, 1, "", "", "");
    }

    /** A missing input has no place in the model, but its message starts with its key. */
    private static Finding atInput(Finding finding, Study study) {
        String prefix = Labels.of(study) + ": ";
        return Installed.solver(study.getSolver()).stream()
                .flatMap(solver -> solver.inputs().stream())
                .map(Input::key)
                .filter(
                        key ->
                                finding.key().isEmpty()
                                        && finding.message().startsWith(prefix + key + " "))
                .findFirst()
                .map(finding::withKey)
                .orElse(finding);
    }
}
