package org.shearline.tables.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.ResultSet;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Columns;

/** Writes a workbook with a sheet for each plan, and a last one that names the solvers. */
public final class XlsxResults implements ResultWriter {
    private static final String ABOUT = "About";
    private static final String DIAGNOSTICS = "diagnostics";
    private static final int NAME_LENGTH = 26;

    private final OutputStream out;
    private final Workbook book;
    private final Set<String> names = new HashSet<>(Set.of(ABOUT.toLowerCase(Locale.ROOT)));
    private final List<List<Object>> about = new ArrayList<>();
    private Plan plan;
    private List<Column> columns = List.of();
    private int[] positions = {};
    private int width;
    private XlsxSheet sheet;

    /** Writes to the stream as the results come. */
    public XlsxResults(OutputStream out) {
        this.out = out;
        book = new Workbook(out, "Shearline", null);
    }

    @Override
    public void begin(Plan next) throws IOException {
        begin(next, Columns.of(next));
    }

    private void begin(Plan next, List<Column> shown) throws IOException {
        if (sheet != null) {
            sheet.finish();
        }
        plan = next;
        columns = shown;
        List<String> own = Headings.of(columns, List.of(DIAGNOSTICS));
        List<String> headings = new ArrayList<>(new LinkedHashSet<>(own));
        positions = own.stream().mapToInt(headings::indexOf).toArray();
        width = headings.size();
        headings.add(DIAGNOSTICS);
        Worksheet worksheet = book.newWorksheet(sheetName(plan.title()));
        sheet = new XlsxSheet(worksheet, headings);
        SolverDescriptor solver = plan.descriptor();
        about.add(List.of(worksheet.getName(), plan.title(), solver.id(), solver.version()));
    }

    @Override
    public void write(CaseResult result) throws IOException {
        if (sheet.isFull()) {
            begin(plan, columns);
        }
        Object[] cells = new Object[width + 1];
        for (int i = 0; i < positions.length; i++) {
            Object value = columns.get(i).value(result);
            if (value != null) {
                cells[positions[i]] = value;
            }
        }
        cells[width] = Columns.diagnostics(result);
        sheet.add(Arrays.asList(cells));
    }

    /** With the results at hand, the columns that stay empty can be left out. */
    @Override
    public void writeAll(List<ResultSet> sets) throws IOException {
        for (ResultSet results : sets) {
            begin(results.plan(), Columns.filled(results));
            for (CaseResult result : results.cases()) {
                write(result);
            }
        }
        finish();
    }

    @Override
    public void finish() throws IOException {
        if (sheet != null) {
            sheet.finish();
        }
        XlsxSheet last =
                new XlsxSheet(
                        book.newWorksheet(ABOUT),
                        List.of("sheet", "study", "solver", "solver_version"));
        for (List<Object> row : about) {
            last.add(row);
        }
        last.finish();
        book.finish();
        out.flush();
    }

    /** Excel allows 31 characters, not every sign, and no two names that differ only in case. */
    private String sheetName(String title) {
        String clean = title.replaceAll("[\\[\\]:*?/\\\\'\\p{C}]", " ").strip();
        int[] start =
                clean.codePoints().limit(NAME_LENGTH).filter(Character::isBmpCodePoint).toArray();
        String stem = new String(start, 0, start.length).strip();
        stem = stem.isEmpty() ? "Results" : stem;
        String name = stem;
        for (int copy = 2; !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + " " + copy;
        }
        return name;
    }
}
