package org.shearline.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.shearline.api.Output;
import org.shearline.engine.Case;
import org.shearline.engine.CaseResult;
import org.shearline.engine.ResultSet;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Column.Role;
import org.shearline.engine.columns.Columns;

/** Sorts the columns of a result into tables. Each table takes its columns from those left. */
final class ResultTables {

    private static final int MOST_ROWS = 1000;
    private static final int MOST_ROWS_IN_FULL = 60;

    private final ResultSet results;
    private final Page page;
    private final List<CaseResult> cases;
    private final List<Cells> left = new ArrayList<>();

    ResultTables(ResultSet results, Page page) {
        this.results = results;
        this.page = page;
        cases = results.cases().subList(0, Math.min(MOST_ROWS, results.cases().size()));
        boolean hasMain = results.descriptor().outputs().stream().anyMatch(Output::isMain);
        for (Column column : Columns.filled(new ResultSet(results.plan(), cases))) {
            boolean isMain =
                    !hasMain
                            || results.descriptor()
                                    .output(column.subject())
                                    .filter(Output::isMain)
                                    .isPresent();
            if (tells(column)) {
                left.add(new Cells(column, isMain && !column.isGiven(), cases, page.display()));
            }
        }
    }

    /** An input that all cases share stands in the table of inputs; an interval, by its value. */
    private boolean tells(Column column) {
        return switch (column.role()) {
            case INPUT -> results.varies(column.key());
            case SPREAD ->
                    cases.stream()
                                    .map(c -> c.source().spreads().get(column.subject()))
                                    .distinct()
                                    .count()
                            > 1;
            case OUTPUT ->
                    !cases.stream()
                            .allMatch(
                                    c ->
                                            c.isFailed()
                                                    || c.output(column.key())
                                                            .equals(c.given(column.key())));
            case INTERVAL -> false;
            default -> true;
        };
    }

    /** The constants of each material and tool, which would otherwise repeat in every row. */
    void writeConstants(InputTable inputs) {
        for (String heading : List.of(Case.MATERIAL, Case.TOOL)) {
            Map<Object, CaseResult> firsts = new LinkedHashMap<>();
            cases.forEach(result -> firsts.putIfAbsent(name(result, heading), result));
            List<Cells> constants =
                    take(
                            cells ->
                                    cells.column().role() == Role.INPUT
                                            && inputs.isFrom(heading, cells.column().key())
                                            && dependsOnlyOn(heading, cells.column(), firsts));
            new CaseTables(page.html(), List.copyOf(firsts.values()))
                    .across(constants, result -> name(result, heading));
        }
    }

    private boolean dependsOnlyOn(String heading, Column column, Map<Object, CaseResult> firsts) {
        for (CaseResult result : cases) {
            CaseResult first = firsts.get(name(result, heading));
            if (!Objects.equals(column.value(result), column.value(first))) {
                return false;
            }
        }
        return true;
    }

    private static String name(CaseResult result, String heading) {
        return result.source().carried().getOrDefault(heading, "–").toString();
    }

    /** Everything for a few cases; for more, what they were given and the headline results. */
    void writeMain() {
        if (left.isEmpty()) {
            return;
        }
        page.heading("Results");
        var tables = new CaseTables(page.html(), cases);
        if (cases.size() <= CaseTables.MOST_CASES_ACROSS) {
            tables.across(
                    take(cells -> true),
                    c -> cases.size() == 1 ? "Value" : "Case " + (c.source().index() + 1));
            return;
        }
        List<Cells> main = withMeasured(take(Cells::isMain));
        List<Cells> given = take(cells -> cells.column().isGiven());
        if (given.size() + main.size() <= CaseTables.MOST_COLUMNS) {
            given.addAll(main);
            tables.down("", given);
        } else {
            tables.down("The cases", given);
            tables.down("Main results", main);
        }
        if (cases.size() > MOST_ROWS_IN_FULL) {
            String first =
                    cases.size() < results.cases().size()
                            ? " of the first " + MOST_ROWS + " cases"
                            : "";
            page.html()
                    .paragraph(
                            "Only the main results"
                                    + first
                                    + " are listed. Export the study as CSV or XLSX for all.",
                            "quiet");
            left.clear();
        }
    }

    void writeRest() {
        if (!left.isEmpty()) {
            page.heading("Further results");
            new CaseTables(page.html(), cases).down("", take(cells -> true));
        }
    }

    /** Puts a measured value beside the first output that is compared with it. */
    private List<Cells> withMeasured(List<Cells> outputs) {
        List<Cells> columns = new ArrayList<>();
        for (Cells output : outputs) {
            columns.add(output);
            results.descriptor()
                    .output(output.column().key())
                    .flatMap(Output::measuredKey)
                    .ifPresent(
                            key -> columns.addAll(take(cells -> cells.column().key().equals(key))));
        }
        return columns;
    }

    private List<Cells> take(Predicate<Cells> wanted) {
        List<Cells> taken = new ArrayList<>(left.stream().filter(wanted).toList());
        left.removeAll(taken);
        return taken;
    }
}
