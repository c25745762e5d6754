package org.shearline.tables.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.shearline.api.Diagnostic;
import org.shearline.api.Output;
import org.shearline.engine.Agreement;
import org.shearline.engine.CaseResult;
import org.shearline.engine.DiagnosticSummary;
import org.shearline.engine.Plan;
import org.shearline.engine.ResultSet;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Column.Role;
import org.shearline.engine.columns.Columns;

/** Results to read, or to paste into a report: a list for one case, tables for several. */
public final class TextResults implements ResultWriter {
    /** Columns are lined up over so many cases at a time, which bounds the memory. */
    private static final int CASES_PER_PAGE = 10_000;

    private final OutputStream out;
    private final boolean allOutputs;
    private final List<CaseResult> page = new ArrayList<>();
    private DiagnosticSummary diagnostics = new DiagnosticSummary();
    private Plan plan;

    /** Unless all outputs are asked for, a table of several cases has the main ones. */
    public TextResults(OutputStream out, boolean allOutputs) {
        this.out = out;
        this.allOutputs = allOutputs;
    }

    /** A diagnostic as an indented paragraph, with the cases that have it if those are given. */
    public static String describe(Diagnostic diagnostic, String where) {
        String head = diagnostic.severity().word() + " " + diagnostic.code();
        String text =
                head + (where.isEmpty() ? "" : " (" + where + ")") + ": " + diagnostic.message();
        return TextTable.paragraph("  ", "    ", text);
    }

    @Override
    public void begin(Plan next) throws IOException {
        if (plan != null) {
            endPlan();
            print("\n");
        }
        plan = next;
        diagnostics = new DiagnosticSummary();
        String cases = plan.size() == 1 ? "" : ", " + plan.size() + " cases";
        print(TextTable.heading(plan.title()) + "Solver " + plan.descriptor() + cases + "\n");
        if (!plan.notes().isBlank()) {
            print(TextTable.paragraph("", "", plan.notes()));
        }
    }

    @Override
    public void write(CaseResult result) throws IOException {
        diagnostics.add(result);
        page.add(result);
        if (page.size() == CASES_PER_PAGE) {
            printPage();
        }
    }

    @Override
    public void finish() throws IOException {
        if (plan != null) {
            endPlan();
        }
        out.flush();
    }

    private void endPlan() throws IOException {
        printPage();
        StringBuilder notes = new StringBuilder();
        for (DiagnosticSummary.Entry entry : diagnostics.entries()) {
            String where = plan.size() == 1 ? "" : entry.where(plan.size());
            if (entry.messagesDiffer()) {
                where += "; figures of case " + entry.caseNumbers().get(0);
            }
            notes.append(describe(entry.first(), where));
        }
        section("Diagnostics", notes.toString());
    }

    private void printPage() throws IOException {
        if (page.isEmpty()) {
            return;
        }
        ResultSet results = new ResultSet(plan, page);
        page.clear();
        List<Column> columns = Columns.filled(results);
        List<Column> common =
                columns.stream()
                        .filter(c -> c.role() == Role.CARRIED || c.role() == Role.INPUT)
                        .filter(c -> !results.varies(c.key()))
                        .toList();
        CaseResult first = results.cases().get(0);
        section(plan.size() == 1 ? "Inputs" : "In every case", TextCase.inputs(common, first));
        if (plan.size() == 1) {
            section("Results", TextCase.outputs(results.outputs(), first));
            section("Uncertainty", TextCase.intervals(results.outputs(), first));
        } else {
            printTables(results, columns);
        }
    }

    private void printTables(ResultSet results, List<Column> columns) throws IOException {
        List<Output> outputs = results.outputs();
        List<Output> main = outputs.stream().filter(Output::isMain).toList();
        List<String> keys =
                (allOutputs || main.isEmpty() ? outputs : main).stream().map(Output::key).toList();
        List<Column> given = new ArrayList<>();
        List<Column> computed = new ArrayList<>();
        for (Column column : columns) {
            if (column.isGiven() && isListed(column, results)) {
                given.add(column);
            } else if (!column.isGiven() && keys.contains(column.subject())) {
                if (column.role() == Role.ERROR) {
                    moveMeasured(column, given, computed);
                }
                computed.add(column);
            }
        }
        print(TextGrid.of(given, computed, results.cases()));
        if (keys.size() < outputs.size()) {
            print("\n  --all adds " + (outputs.size() - keys.size()) + " more outputs.\n");
        }
        section("Against measurement", agreements(results.agreements()));
    }

    /** What varies, except the constants that only follow from the material's name. */
    private boolean isListed(Column column, ResultSet results) {
        boolean implied = !allOutputs && plan.materialKeys().contains(column.key());
        return results.varies(column.subject()) && !implied;
    }

    /** Puts the measured value between the calculated one and its error. */
    private void moveMeasured(Column error, List<Column> given, List<Column> computed) {
        String key =
                plan.descriptor()
                        .output(error.subject())
                        .flatMap(Output::measuredKey)
                        .orElseThrow();
        List<Column> measured = given.stream().filter(c -> c.key().equals(key)).toList();
        given.removeAll(measured);
        computed.addAll(measured);
    }

    private static String agreements(List<Agreement> agreements) {
        TextTable table = new TextTable("lrrrr");
        table.row("", "Cases", "Bias, %", "Mean error, %", "Worst, %").rule();
        for (Agreement agreement : agreements) {
            table.row(
                    agreement.output().quantity().label(),
                    Integer.toString(agreement.count()),
                    TextColumn.signed(agreement.bias()),
                    TextColumn.fixed(agreement.meanError(), 1),
                    TextColumn.fixed(agreement.worstError(), 1));
        }
        return agreements.isEmpty() ? "" : table.toString();
    }

    private void section(String title, String body) throws IOException {
        if (!body.isEmpty()) {
            print("\n" + title + "\n" + body);
        }
    }

    private void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
