package org.shearline.tables.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shearline.api.Diagnostic;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Columns;

/** One table with a row for each case. A key that is both an input and an output has one column. */
public final class CsvResults implements ResultWriter {
    private static final List<String> LAST_HEADINGS =
            List.of("diagnostics", "solver", "solver_version");

    private final CsvOutput csv;
    private final boolean namesStudies;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private ThreadLocal<Rows> rows = new ThreadLocal<>();

    private CsvResults(OutputStream out, List<Plan> plans, boolean namesStudies)
            throws IOException {
        csv = new CsvOutput(out);
        this.namesStudies = namesStudies;
        List<String> headings = new ArrayList<>(namesStudies ? List.of("study") : List.of());
        for (Plan each : plans) {
            for (String heading : headings(Columns.of(each))) {
                if (positions.putIfAbsent(heading, headings.size()) == null) {
                    headings.add(heading);
                }
            }
        }
        headings.addAll(LAST_HEADINGS);
        csv.row(headings);
    }

    /** The cases of one plan. */
    public static CsvResults ofCases(OutputStream out, Plan plan) throws IOException {
        return new CsvResults(out, List.of(plan), false);
    }

    /** The columns of all the plans, after one that names the study. */
    public static CsvResults ofStudies(OutputStream out, List<Plan> plans) throws IOException {
        return new CsvResults(out, plans, true);
    }

    private List<String> headings(List<Column> columns) {
        List<String> reserved = new ArrayList<>(LAST_HEADINGS);
        if (namesStudies) {
            reserved.add("study");
        }
        return Headings.of(columns, reserved);
    }

    @Override
    public void begin(Plan plan) {
        List<Column> columns = Columns.of(plan);
        int[] places = headings(columns).stream().mapToInt(positions::get).toArray();
        rows = ThreadLocal.withInitial(() -> new Rows(plan, columns, places));
    }

    @Override
    public void write(CaseResult result) throws IOException {
        prepare(result).write();
    }

    @Override
    public Prepared prepare(CaseResult result) {
        byte[] row = rows.get().format(result);
        return () -> csv.formatted(row);
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }

    /** Formats one plan's rows on one thread. */
    private final class Rows {
        private final Plan plan;
        private final List<Column> columns;
        private final int[] places;
        private final CsvLine line = new CsvLine();
        private List<Diagnostic> lastDiagnostics = List.of();
        private String lastDiagnosticsText = "";

        Rows(Plan plan, List<Column> columns, int[] places) {
            this.plan = plan;
            this.columns = columns;
            this.places = places;
        }

        byte[] format(CaseResult result) {
            int last = positions.size() + (namesStudies ? 1 : 0);
            Object[] cells = new Object[last + LAST_HEADINGS.size()];
            if (namesStudies) {
                cells[0] = plan.title();
            }
            for (int i = 0; i < places.length; i++) {
                Object value = columns.get(i).value(result);
                if (value != null) {
                    cells[places[i]] = value;
                }
            }
            if (!result.diagnostics().equals(lastDiagnostics)) {
                lastDiagnostics = result.diagnostics();
                lastDiagnosticsText = Columns.diagnostics(result);
            }
            cells[last] = lastDiagnosticsText;
            cells[last + 1] = plan.descriptor().id();
            cells[last + 2] = plan.descriptor().version();
            return line.format(cells);
        }
    }
}
