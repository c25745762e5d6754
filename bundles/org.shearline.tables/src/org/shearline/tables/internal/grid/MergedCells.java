package org.shearline.tables.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.shearline.tables.input.Limit;

/** The cells of a sheet that are merged down several rows, which fastexcel does not report. */
final class MergedCells {
    private final Map<Integer, List<CellRangeAddress>> byFirstRow = new HashMap<>();
    private final Map<Integer, Span> byColumn = new HashMap<>();

    private record Span(Cell cell, int lastRow) {}

    /** Those of the sheet that the workbook knows by this relationship id. */
    static MergedCells of(Path file, String sheetId) throws IOException, XMLStreamException {
        MergedCells merged = new MergedCells();
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Map<String, String> targets = new HashMap<>();
            visit(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    "Relationship",
                    link ->
                            targets.put(
                                    link.getAttributeValue(null, "Id"),
                                    link.getAttributeValue(null, "Target")));
            String target = targets.getOrDefault(sheetId, "");
            visit(
                    zip,
                    target.startsWith("/") ? target.substring(1) : "xl/" + target,
                    "mergeCell",
                    range ->
                            merged.add(
                                    CellRangeAddress.valueOf(
                                            range.getAttributeValue(null, "ref"))));
        }
        return merged;
    }

    private static void visit(
            ZipFile zip, String part, String element, Consumer<XMLStreamReader> visitor)
            throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null || entry.isDirectory()) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream content = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(content);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && element.equals(xml.getLocalName())) {
                    visitor.accept(xml);
                }
            }
        }
    }

    private void add(CellRangeAddress range) {
        if (range.getLastRow() > range.getFirstRow()
                && range.getFirstColumn() < Limit.COLUMNS.most()) {
            byFirstRow.computeIfAbsent(range.getFirstRow(), unused -> new ArrayList<>()).add(range);
        }
    }

    /** The cells of the next row, counted from 0, with those that reach down into it. */
    List<Cell> fill(int row, List<Cell> cells) {
        for (CellRangeAddress range : byFirstRow.getOrDefault(row, List.of())) {
            int column = range.getFirstColumn();
            byColumn.put(column, new Span(GridRow.at(cells, column), range.getLastRow()));
        }
        byColumn.values().removeIf(span -> span.lastRow() < row);
        // A heading that is merged down must not turn up in the row of units.
        if (byColumn.isEmpty() || cells.stream().noneMatch(Cell::typed)) {
            return cells;
        }
        List<Cell> filled = new ArrayList<>(cells);
        byColumn.forEach(
                (column, span) -> {
                    while (filled.size() <= column) {
                        filled.add(Cell.EMPTY);
                    }
                    filled.set(column, span.cell());
                });
        return filled;
    }
}
