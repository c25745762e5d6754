package org.shearline.cli.lab;

import static org.shearline.tables.results.JsonOutput.object;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.OutputOptions;
import org.shearline.cli.support.UsageException;
import org.shearline.model.TestSeries;
import org.shearline.tables.Table;
import org.shearline.tables.TableColumn;
import org.shearline.tables.results.ResultFormat;
import org.shearline.tables.results.TextTable;
import org.shearline.tables.series.SeriesTarget.NewTest;
import org.shearline.tables.series.TableImport;
import org.shearline.tables.series.TestQuantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Adds the rows of a table to a project. Its result says how each column was read. */
@Command(
        name = "import",
        sortOptions = false,
        customSynopsis = "shearline import TABLE --into FILE.shear [OPTIONS] [KEY=VALUE...]",
        description = "Add the measured tests of a CSV, TSV or XLSX table to a project.",
        footer = {
            "%nExamples:",
            "  shearline import tests.xlsx --into work.shear",
            "  shearline import tests.csv --into work.shear --series \"Dry cuts\" width=2.5 \\",
            "      --column Fz=measured_cutting_force --column Fx=measured_thrust_force"
        })
public final class ImportCommand implements Callable<Integer> {
    private static final int MOST_PROBLEMS_TOLD = 50;

    private final Context context;

    @Parameters(index = "0", paramLabel = "TABLE", description = "A table with a test in each row.")
    private Path tableFile;

    @Parameters(
            index = "1..*",
            paramLabel = "KEY=VALUE",
            description = "Values for what the table lacks.")
    private List<String> assignments = new ArrayList<>();

    @Mixin private Destination destination = new Destination();

    @Mixin private TableFlags tableFlags = new TableFlags();

    @Mixin private OutputOptions output = new OutputOptions();

    public ImportCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        Path project =
                destination
                        .file()
                        .orElseThrow(
                                () ->
                                        new UsageException(
                                                "Name the project with --into FILE.shear."));
        destination.check(assignments);
        checkOutput(output, tableFile, project);
        List<Quantity> known = TestQuantities.of(context.catalog());
        NewTest shared = destination.shared(assignments, known);
        Table table = tableFlags.read(tableFile, known, context::tell);
        if (table.quantities().isEmpty()) {
            throw new UsageException(
                    tableFile
                            + ": no column is a known quantity. Say what they hold with --column.");
        }
        TableImport.checkSize(table);
        TableImport rows = TableImport.of(table, known, shared);
        tell(rows.problems());
        if (rows.tests().isEmpty()) {
            context.tell("No row could be read, so " + project + " was not changed.");
            return Exit.FAILED;
        }
        TestSeries series = destination.add(rows.tests(), tableFile, context);
        output.print(
                context,
                () -> text(table, rows, series),
                () -> csv(table),
                () ->
                        object(
                                "series", series.getName(),
                                "added", rows.tests().size(),
                                "problems", rows.problems(),
                                "columns",
                                        table.columns().stream()
                                                .map(ImportCommand::fields)
                                                .toList()));
        return rows.problems().isEmpty() ? Exit.DONE : Exit.FAILED;
    }

    /** Whatever would stop the printing must stop the command before the project changes. */
    static void checkOutput(OutputOptions output, Path input, Path project) throws IOException {
        output.protect(input);
        output.protect(project);
        if (output.format() == ResultFormat.XLSX) {
            throw new UsageException("This command writes text, csv or json, not xlsx.");
        }
    }

    private void tell(List<String> problems) {
        problems.stream().limit(MOST_PROBLEMS_TOLD).flatMap(String::lines).forEach(context::tell);
        if (problems.size() > MOST_PROBLEMS_TOLD) {
            context.tell("... and " + (problems.size() - MOST_PROBLEMS_TOLD) + " more rows.");
        }
    }

    private String text(Table table, TableImport rows, TestSeries series) {
        TextTable columns = new TextTable("lll").row("Column", "Read as", "Unit").rule();
        for (TableColumn column : table.columns()) {
            String key = column.quantity().map(Quantity::key).orElse("(carried through)");
            columns.row(column.heading(), column.prefix() + key, unit(column));
        }
        int failed = rows.problems().size();
        return columns
                + "\n"
                + TextTable.printable(destination.summary(rows.tests().size(), series))
                + (failed == 0 ? "" : " Rows left out: " + failed + ".")
                + "\n";
    }

    private static List<List<?>> csv(Table table) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("column", "key", "unit"));
        table.columns().forEach(column -> rows.add(new ArrayList<>(fields(column).values())));
        return rows;
    }

    private static Map<String, Object> fields(TableColumn column) {
        return object(
                "column", column.heading(),
                "key", column.quantity().map(Quantity::key).orElse(null),
                "unit", unit(column));
    }

    private static String unit(TableColumn column) {
        return column.quantity().map(quantity -> column.unit()).map(Unit::symbol).orElse("");
    }
}
