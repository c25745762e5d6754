package org.shearline.tables.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;

/** A file that is unreadable, too large or ambiguous. The message is ready for the user. */
public final class ReadException extends IOException {
    private static final long serialVersionUID = 1L;

    private final ReadProblem[] problems;

    public ReadException(String place, String cause) {
        this(place, cause, "");
    }

    public ReadException(String place, String cause, String remedy) {
        this(List.of(new ReadProblem(place, cause, remedy)));
    }

    public ReadException(List<ReadProblem> problems) {
        super(problems.stream().map(ReadProblem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(ReadProblem[]::new);
    }

    /** Puts a failure of the file system into plain words. */
    public static ReadException of(String source, IOException failure) {
        if (failure instanceof ReadException worded) {
            return worded;
        }
        String cause = "it cannot be read: " + failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            cause = "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            cause = "you have no permission to read it";
        }
        return new ReadException(source, cause).causedBy(failure);
    }

    public ReadException causedBy(Throwable failure) {
        initCause(failure);
        return this;
    }

    public List<ReadProblem> problems() {
        return List.of(problems);
    }
}
