package org.shearline.ui.lab.internal.common;

import java.util.Locale;
import org.shearline.tables.input.ReadProblem;

/** Puts the readers' messages into words for a window that already shows the file's name. */
public final class Wording {
    private Wording() {}

    /** The cause, after its line if it has one. */
    public static String of(ReadProblem problem) {
        String line = problem.place().replaceFirst("(?s)^.*?(?::(\\d+))?$", "$1");
        return sentence(line.isEmpty() ? problem.cause() : "Line " + line + ": " + problem.cause());
    }

    /** With a capital and a full stop, and without the options of the command line. */
    public static String sentence(String text) {
        String plain = text.replaceAll(" \\(--[^)]*\\)", "");
        return plain.substring(0, 1).toUpperCase(Locale.ROOT) + plain.substring(1) + ".";
    }
}
