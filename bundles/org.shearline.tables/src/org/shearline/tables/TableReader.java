package org.shearline.tables;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.shearline.api.Quantity;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.Delimiter;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.internal.grid.GridRow;

/** Reads CSV, TSV and XLSX tables, and matches their columns to the quantities that are wanted. */
public final class TableReader {
    /** What a column of material names is matched to, whichever quantities are wanted. */
    public static final Quantity MATERIAL =
            Quantity.text("material", "Material")
                    .withAliases("work material", "workpiece material");

    private final Vocabulary vocabulary;
    private final TableOptions options;

    /** A reader for these quantities, such as the inputs of a solver. */
    public TableReader(Collection<Quantity> wanted, TableOptions options) {
        this.vocabulary = new Vocabulary(wanted);
        this.options = options;
    }

    /**
     * Reads a file; its content tells its kind. A bad cell fails only its own row.
     *
     * @throws ReadException if the file is unreadable, too large or ambiguous
     */
    public Table read(Path file) throws ReadException {
        return settled(preview(file));
    }

    /** Reads text with a header, such as cells pasted from a spreadsheet, under a given name. */
    public Table read(String text, String name) throws ReadException {
        return settled(preview(text, name));
    }

    /** As {@link #read(Path)}, but leaves what is ambiguous in {@link Table#questions()}. */
    public Table preview(Path file) throws ReadException {
        Findings findings = new Findings(file.toString());
        return interpret(TableSource.open(file, options, vocabulary, findings), findings);
    }

    /** As {@link #preview(Path)}, for text. */
    public Table preview(String text, String name) throws ReadException {
        return interpret(TableSource.of(text, name, options), new Findings(name));
    }

    private Table interpret(TableSource source, Findings findings) throws ReadException {
        TableLayout layout = TableLayout.of(source, vocabulary, findings);
        List<TableColumn> columns =
                new ColumnMatcher(vocabulary, options, layout.headerLine(), findings)
                        .match(layout.headings());
        List<GridRow> body = layout.bodyUnder(columns, findings);
        DecimalMark mark = options.decimalMark();
        if (mark == null) {
            mark =
                    DecimalMarkGuess.of(
                            columns, body, source.isSeparatedBy(Delimiter.SEMICOLON), findings);
        }

        RowReader reader = new RowReader(source, columns, mark);
        if (options.chipRatio() == null) {
            ChipRatioCheck.noteIfInverted(reader, body, findings);
        }
        return new Table(source, body, reader, findings);
    }

    private static Table settled(Table table) throws ReadException {
        if (!table.questions().isEmpty()) {
            throw new ReadException(table.questions());
        }
        return table;
    }
}
