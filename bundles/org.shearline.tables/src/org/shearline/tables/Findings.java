package org.shearline.tables;

import java.util.ArrayList;
import java.util.List;
import org.shearline.tables.input.ReadProblem;

/** Gathers what the user must be told or asked about one table. */
final class Findings {
    private static final int NOTED_LINES = 5;

    private final String source;
    private final List<String> notes = new ArrayList<>();
    private final List<ReadProblem> questions = new ArrayList<>();

    Findings(String source) {
        this.source = source;
    }

    void note(String note) {
        notes.add(note);
    }

    /** Notes something about these lines, if there are any. */
    void noteLines(String note, List<String> lines) {
        if (!lines.isEmpty()) {
            List<String> shown = lines.subList(0, Math.min(lines.size(), NOTED_LINES));
            note(
                    note
                            + ": line "
                            + String.join(", ", shown)
                            + (lines.size() > NOTED_LINES ? ", …" : ""));
        }
    }

    void ask(int line, String cause, String remedy) {
        questions.add(new ReadProblem(ReadProblem.place(source, line), cause, remedy));
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<ReadProblem> questions() {
        return List.copyOf(questions);
    }
}
