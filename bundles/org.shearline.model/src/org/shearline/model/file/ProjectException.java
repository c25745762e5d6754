package org.shearline.model.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A file that cannot be read as a project. The message has one line for each problem. */
public final class ProjectException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    ProjectException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    ProjectException(Path file, int line, String message) {
        this(List.of(Problem.unreadable(file, line, message)));
    }

    /** At least one problem, in the order of the file. */
    public List<Problem> problems() {
        return problems;
    }
}
