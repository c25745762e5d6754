package org.shearline.tables.input;

import java.io.Serializable;

/**
 * Why a file cannot be read as it stands.
 *
 * @param place the file, with its line where there is one
 * @param cause words that suit both the command line and the workbench
 * @param remedy the command-line option that settles it, in a sentence; may be empty
 */
public record ReadProblem(String place, String cause, String remedy) implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The place of a line, as compilers print it. */
    public static String place(String source, long line) {
        return source + ":" + line;
    }

    @Override
    public String toString() {
        return place + ": " + cause + (remedy.isEmpty() ? "" : ". " + remedy);
    }
}
