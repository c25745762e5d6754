package org.shearline.report.html;

import java.util.List;
import java.util.function.Function;
import org.shearline.engine.CaseResult;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Column.Role;

/** Lays out values of cases in tables that are never wider than the paper. */
record CaseTables(Html html, List<CaseResult> cases) {

    static final int MOST_CASES_ACROSS = 5;

    static final int MOST_COLUMNS = 9;
    private static final int MOST_ROWS_UNBROKEN = 20;

    /** A row for each quantity and a column for each case. */
    void across(List<Cells> rows, Function<CaseResult, String> heading) {
        for (int from = 0; from < cases.size() && !rows.isEmpty(); from += MOST_CASES_ACROSS) {
            List<CaseResult> part =
                    cases.subList(from, Math.min(cases.size(), from + MOST_CASES_ACROSS));
            html.open("div", "class", cases.size() == 1 ? "across lone" : "across")
                    .open("table")
                    .open("thead")
                    .open("tr");
            html.element("th", "Quantity").element("th", "Symbol").element("th", "Unit");
            part.forEach(result -> html.element("th", heading.apply(result), "scope", "col"));
            html.close().close().open("tbody");
            for (Cells cells : rows) {
                Column column = cells.column();
                html.open(
                        "tr",
                        "class",
                        cells.isMain() && column.role() == Role.OUTPUT ? "main" : "");
                html.element("td", column.label())
                        .open("td")
                        .symbol(column.symbol())
                        .close()
                        .element("td", cells.unit());
                part.forEach(result -> cells.write(html, result));
                html.close();
            }
            html.closeTable().close();
        }
    }

    /** A row for each case, in as many tables of even width as the columns need. */
    void down(String caption, List<Cells> columns) {
        int tables = (columns.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        for (int i = 0; i < tables; i++) {
            html.open("div", "class", cases.size() <= MOST_ROWS_UNBROKEN ? "down short" : "down")
                    .open("table");
            if (!caption.isEmpty()) {
                html.element("caption", i == 0 ? caption : caption + ", continued");
            }
            List<Cells> part =
                    columns.subList(i * columns.size() / tables, (i + 1) * columns.size() / tables);
            headings(part);
            rows(part);
            html.close().close();
        }
    }

    private void headings(List<Cells> columns) {
        html.open("thead")
                .open("tr")
                .open("th", "scope", "col")
                .text("Case")
                .element("small", "")
                .close();
        for (Cells cells : columns) {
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
        html.close().close();
    }

    private void rows(List<Cells> columns) {
        html.open("tbody");
        for (CaseResult result : cases) {
            html.open("tr", "class", result.isFailed() ? "failed" : "");
            html.element(
                    "td", (result.source().index() + 1) + (result.isFailed() ? " failed" : ""));
            columns.forEach(cells -> cells.write(html, result));
            html.close();
        }
        html.close();
    }
}
