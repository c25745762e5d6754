package org.shearline.tables.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.Plan;
import org.shearline.engine.ResultSet;
import org.shearline.engine.Runner;

class XlsxResultsTest {
    private static final List<String> REMARKS =
            List.of("=1+1", "+A1", "-2+3", "@SUM(A1)", "<b>&\"Ж");

    /** Gives 100 N for each millimetre of width. */
    private static final class Wide implements Solver {
        @Override
        public SolverDescriptor descriptor() {
            return SolverDescriptor.builder("wide", "1.2.3", "Wide")
                    .inputs(Input.required(Quantities.WIDTH))
                    .outputs(Output.main(Quantities.CUTTING_FORCE))
                    .build();
        }

        @Override
        public Result solve(Inputs inputs) {
            return Result.builder()
                    .set(Quantities.CUTTING_FORCE, 100 * inputs.number(Quantities.WIDTH))
                    .build();
        }
    }

    @Test
    void numbersAreNumbersAndTextStaysText() throws IOException {
        try (ReadableWorkbook book = written(results("Cuts", 2500))) {
            List<Row> rows = book.getFirstSheet().read();

            assertEquals(
                    List.of("remark", "width [mm]", "cutting_force [N]", "diagnostics"),
                    rows.get(0).stream().map(Cell::getText).toList());
            assertEquals(2501, rows.size());
            assertTrue(rows.get(1).getCellText(3).startsWith("error "));
            assertEquals(249_900, rows.get(2500).getCell(2).asNumber().doubleValue());
            for (int i = 0; i < REMARKS.size(); i++) {
                Cell remark = rows.get(i + 1).getCell(0);
                assertEquals(CellType.STRING, remark.getType());
                assertEquals(REMARKS.get(i), remark.getText());
                assertNull(remark.getFormula());
            }
        }
    }

    @Test
    void eachStudyGetsALegalSheetAndItsSolverIsNamed() throws IOException {
        String title = "a/b: [c]?\u0007 and a very long tail that no sheet takes";

        try (ReadableWorkbook book =
                written(results(title, 1), results(title, 1), results("about", 1))) {
            assertEquals(
                    List.of(
                            "a b   c    and a very long",
                            "a b   c    and a very long 2",
                            "about 2",
                            "About"),
                    book.getSheets().map(Sheet::getName).toList());
            Row about = book.findSheet("About").orElseThrow().read().get(1);
            assertEquals(
                    List.of("wide", "1.2.3"), List.of(about.getCellText(2), about.getCellText(3)));
        }
    }

    /** The first case has an impossible width of 0. */
    private static ResultSet results(String title, int cases) {
        Plan.Builder plan = Plan.builder(new Wide()).title(title);
        plan.alternatives(
                IntStream.range(0, cases)
                        .mapToObj(
                                i ->
                                        plan.layer()
                                                .carry("remark", REMARKS.get(i % REMARKS.size()))
                                                .take(Map.of("width", (double) i)))
                        .toList());
        return Runner.run(plan.build());
    }

    private static ReadableWorkbook written(ResultSet... results) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new XlsxResults(out).writeAll(List.of(results));
        return new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()));
    }
}
