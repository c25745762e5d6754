package org.shearline.tables;

import java.util.List;
import java.util.stream.Collectors;
import org.shearline.api.Quantity;

/** Words the questions about the columns of one header. */
record ColumnQuestions(int headerLine, Findings findings) {

    /** Asks about a column; the cause continues a sentence that begins with its name. */
    void ask(ColumnGuess column, String cause, String remedy) {
        askAbout(List.of(column), column.heading().describe() + " " + cause, remedy);
    }

    /** Asks one question about several columns. */
    void askAbout(List<ColumnGuess> columns, String cause, String remedy) {
        columns.forEach(column -> column.doubt(cause));
        findings.ask(headerLine, cause, remedy);
    }

    /** Asks which of the quantities a column holds, if any. */
    void askWhich(ColumnGuess column, String cause, List<Quantity> candidates) {
        String choices =
                candidates.stream()
                        .map(quantity -> option(column, quantity.key()))
                        .collect(Collectors.joining(" or "));
        ask(column, cause, "Say so with " + choices + ", or " + carryRemedy(column));
        column.carry();
    }

    static String carryRemedy(ColumnGuess column) {
        return "leave it unread with " + option(column, TableOptions.CARRY);
    }

    /** The option as it can be typed in any shell: by the column's name if that is plain. */
    static String option(ColumnGuess column, String key) {
        boolean plain =
                column.name().matches("[A-Za-z]\\w*")
                        && column.heading().text().equals(column.heading().original());
        String setting = (plain ? column.name() : column.heading().index() + 1) + "=" + key;
        return "--column " + (key.contains("[") ? "\"" + setting + "\"" : setting);
    }
}
