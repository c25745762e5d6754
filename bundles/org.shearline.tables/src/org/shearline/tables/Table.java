package org.shearline.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.Quantity;
import org.shearline.tables.input.NumberText;
import org.shearline.tables.input.ReadProblem;
import org.shearline.tables.internal.grid.Cell;
import org.shearline.tables.internal.grid.GridRow;

/** A table whose columns are matched to quantities. Immutable; a row is parsed when asked for. */
public final class Table {
    private final TableSource source;
    private final List<GridRow> body;
    private final RowReader reader;
    private final List<String> notes;
    private final List<ReadProblem> questions;

    Table(TableSource source, List<GridRow> body, RowReader reader, Findings findings) {
        this.source = source;
        this.body = List.copyOf(body);
        this.reader = reader;
        this.notes = findings.notes();
        this.questions = findings.questions();
    }

    /** The file's name as it was given. */
    public String source() {
        return source.name();
    }

    /** The sheets of a workbook; empty for a text file. */
    public List<String> sheets() {
        return source.sheets();
    }

    /** The sheet that was read; empty for a text file. */
    public String sheet() {
        return source.grid().sheet();
    }

    public List<TableColumn> columns() {
        return reader.columns();
    }

    /** The quantities that have a column, in the table's order; the material is not one. */
    public List<Quantity> quantities() {
        return columns().stream()
                .flatMap(column -> column.quantity().stream())
                .filter(quantity -> !TableReader.MATERIAL.equals(quantity))
                .toList();
    }

    /** The headings of the columns that match no quantity. */
    public List<String> unmatched() {
        return columns().stream()
                .filter(column -> column.quantity().isEmpty())
                .map(TableColumn::heading)
                .toList();
    }

    /** The keys of {@link TableRow#carried()}: the unmatched columns and the material's. */
    public List<String> carried() {
        return columns().stream().filter(RowReader::isCarried).map(TableColumn::heading).toList();
    }

    public int size() {
        return body.size();
    }

    /** The row at this index, from 0. */
    public TableRow row(int index) {
        return reader.read(body.get(index));
    }

    public Stream<TableRow> rows() {
        return body.stream().map(reader::read);
    }

    /** The different names in the material column, for which no row is parsed. */
    public List<String> materials() {
        return columns().stream()
                .filter(
                        column ->
                                column.quantity().filter(TableReader.MATERIAL::equals).isPresent())
                .flatMap(
                        column ->
                                body.stream()
                                        .map(row -> GridRow.at(row.cells(), column.index()).text()))
                .filter(name -> !NumberText.isMissing(name))
                .map(name -> name.replace('\n', ' '))
                .distinct()
                .toList();
    }

    /** The cells of a row as they are written, one for each column. */
    public List<String> cells(int index) {
        List<Cell> cells = body.get(index).cells();
        List<String> texts = new ArrayList<>();
        for (TableColumn column : columns()) {
            texts.add(GridRow.at(cells, column.index()).text());
        }
        return texts;
    }

    /** What the user should be told once: guesses that were made, and lines that were left out. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** What is still ambiguous. Only a preview has any, and its values must then not be used. */
    public List<ReadProblem> questions() {
        return List.copyOf(questions);
    }
}
