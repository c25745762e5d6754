package org.shearline.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.shearline.api.Output;
import org.shearline.engine.CaseResult;
import org.shearline.engine.ResultSet;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Column.Role;
import org.shearline.engine.columns.Columns;

/** The values of every case, in tables that are never wider than the paper. */
final class ResultTables {

    static final int MOST_ROWS = 1000;

    private static final int MOST_ROWS_IN_FULL = 60;
    private static final int MOST_CASES_ACROSS = 5;
    private static final int MOST_COLUMNS = 9;

    private final ResultSet results;
    private final Page page;
    private final Html html;
    private final List<CaseResult> cases;
    private final List<Cells> columns = new ArrayList<>();

    ResultTables(ResultSet results, Page page) {
        this.results = results;
        this.page = page;
        html = page.html();
        cases = results.cases().subList(0, Math.min(MOST_ROWS, results.cases().size()));
        for (Column column : Columns.filled(new ResultSet(results.plan(), cases))) {
            if (tells(column)) {
                columns.add(new Cells(column, cases, page.display()));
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
            case INTERVAL -> false;
            default -> true;
        };
    }

    void write() {
        if (columns.isEmpty()) {
            return;
        }
        page.heading("Results");
        if (cases.size() <= MOST_CASES_ACROSS) {
            casesAcross();
            return;
        }
        boolean hasMain = results.outputs().stream().anyMatch(Output::isMain);
        Predicate<Column> main =
                column ->
                        !hasMain
                                || results.descriptor()
                                        .output(column.subject())
                                        .filter(Output::isMain)
                                        .isPresent();
        casesDown("The cases", Column::isGiven);
        casesDown("Main results", main.and(column -> !column.isGiven()));
        if (cases.size() <= MOST_ROWS_IN_FULL) {
            casesDown("Further results", main.negate().and(column -> !column.isGiven()));
        } else {
            String first =
                    cases.size() < results.cases().size()
                            ? " of the first " + MOST_ROWS + " cases"
                            : "";
            html.paragraph(
                    "Only the main results"
                            + first
                            + " are listed. Export the study as CSV or XLSX for all.",
                    "quiet");
        }
    }

    private void casesAcross() {
        html.open("div", "class", "across").open("table").open("thead").open("tr");
        html.element("th", "Quantity").element("th", "Symbol").element("th", "Unit");
        for (int i = 1; i <= cases.size(); i++) {
            html.element("th", cases.size() == 1 ? "Value" : "Case " + i, "scope", "col");
        }
        html.close().close().open("tbody");
        for (Cells cells : columns) {
            Column column = cells.column();
            boolean isMain =
                    column.role() == Role.OUTPUT
                            && results.descriptor()
                                    .output(column.subject())
                                    .filter(Output::isMain)
                                    .isPresent();
            html.open("tr", "class", isMain ? "main" : column.isGiven() ? "given" : "");
            html.element("td", column.label())
                    .open("td")
                    .symbol(column.symbol())
                    .close()
                    .element("td", cells.unit());
            cases.forEach(result -> cells.write(html, result));
            html.close();
        }
        html.closeTable().close();
    }

    private void casesDown(String caption, Predicate<Column> wanted) {
        List<Cells> chosen = columns.stream().filter(cells -> wanted.test(cells.column())).toList();
        int tables = (chosen.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        for (int i = 0; i < tables; i++) {
            List<Cells> part =
                    chosen.subList(i * chosen.size() / tables, (i + 1) * chosen.size() / tables);
            table(i == 0 ? caption : caption + ", continued", part);
        }
    }

    private void table(String caption, List<Cells> part) {
        html.open("div", "class", cases.size() <= MOST_ROWS_IN_FULL / 2 ? "down short" : "down")
                .open("table")
                .element("caption", caption);
        html.open("thead").open("tr").element("th", "Case", "scope", "col");
        for (Cells cells : part) {
            html.open("th", "scope", "col", "class", cells.style()).text(cells.column().label());
            String symbol = cells.column().symbol();
            html.open("small").symbol(symbol);
            html.text(
                            cells.unit().isEmpty()
                                    ? ""
                                    : (symbol.isEmpty() ? "(" : " (") + cells.unit() + ")")
                    .close()
                    .close();
        }
        html.close().close().open("tbody");
        for (CaseResult result : cases) {
            html.open("tr", "class", result.isFailed() ? "failed" : "");
            html.element(
                    "td", (result.source().index() + 1) + (result.isFailed() ? " failed" : ""));
            part.forEach(cells -> cells.write(html, result));
            html.close();
        }
        html.closeTable().close();
    }
}
