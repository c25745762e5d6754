package org.shearline.ui.internal.problems;

import java.nio.file.Path;
import java.util.List;
import org.shearline.engine.study.ProjectCheck;
import org.shearline.model.Project;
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
        ProjectCheck.Outcome outcome =
                ProjectCheck.outcome(project, project.getStudies(), Installed.catalog());
        return outcome.problems().stream()
                .map(problem -> finding(problem, outcome.missingKeys().get(problem), project))
                .toList();
    }

    static List<Finding> of(ProjectException unreadable) {
        return unreadable.problems().stream().map(Finding::of).toList();
    }

    /** A problem in a library is one of the project as a whole. */
    private static Finding finding(Problem problem, String missingKey, Project project) {
        if (problem.element() == null || project.equals(Projects.of(problem.element()))) {
            return missingKey == null
                    ? Finding.of(problem)
                    : Finding.of(problem).withKey(missingKey);
        }
        String message = "In " + problem.location().file().getFileName() + ": " + problem.message();
        return new Finding(problem.isError(), message, 1, "", "", "");
    }
}
