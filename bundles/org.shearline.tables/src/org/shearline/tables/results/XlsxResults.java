package org.shearline.tables.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Columns;

/** A workbook with a sheet for each plan. */
public final class XlsxResults implements ResultWriter {
    private final Workbook book;
    private Worksheet sheet;
    private List<Column> columns = List.of();
    private int row;

    public XlsxResults(OutputStream out) {
        book = new Workbook(out, "Shearline", "1.0");
    }

    @Override
    public void begin(Plan plan) {
        sheet = book.newWorksheet(plan.title());
        columns = Columns.of(plan);
        row = 0;
        for (int i = 0; i < columns.size(); i++) {
            sheet.value(row, i, columns.get(i).heading());
        }
    }

    @Override
    public void write(CaseResult result) {
        row++;
        for (int i = 0; i < columns.size(); i++) {
            Object value = columns.get(i).value(result);
            if (value instanceof Double number) {
                sheet.value(row, i, number);
            } else if (value != null) {
                sheet.value(row, i, value.toString());
            }
        }
    }

    @Override
    public void finish() throws IOException {
        book.finish();
    }
}
