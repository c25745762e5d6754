package org.shearline.ui.lab.internal.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.shearline.tables.Table;
import org.shearline.tables.TableOptions;
import org.shearline.tables.TableOptions.ChipRatio;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.Delimiter;
import org.shearline.ui.lab.internal.common.Controls;

/** The choices that overrule what the reader finds out about a whole file. */
final class DialectFields {
    private static final List<Charset> ENCODINGS =
            Stream.of("UTF-8", "UTF-16LE", "windows-1250", "windows-1251", "windows-1252", "KOI8-R")
                    .map(Charset::forName)
                    .toList();

    private final Combo sheet;
    private final Combo encoding;
    private final Combo delimiter;
    private final Combo decimalMark;
    private final Combo chipRatio;

    /** The first listener hears of choices that move the columns, the second of the others. */
    DialectFields(Composite parent, Runnable layoutChanged, Runnable changed) {
        Composite row = Controls.row(parent, 10);
        sheet = Controls.combo(row, "Sheet", SWT.READ_ONLY);
        sheet.addListener(SWT.Selection, event -> layoutChanged.run());
        encoding = choice(row, "Encoding", changed, ENCODINGS.stream().map(Charset::name).toList());
        // These three lists follow the order of their enumerations.
        delimiter =
                choice(
                        row,
                        "Separator",
                        layoutChanged,
                        List.of("Tab", "Semicolon", "Comma", "Bar", "Spaces"));
        decimalMark = choice(row, "Decimal mark", changed, List.of("Point (1.5)", "Comma (1,5)"));
        chipRatio =
                choice(row, "Chip ratio", changed, List.of("K (chip / cut)", "1/K (cut / chip)"));
        reset();
    }

    private static Combo choice(Composite row, String label, Runnable changed, List<String> items) {
        Combo combo = Controls.combo(row, label, SWT.READ_ONLY);
        combo.add("Automatic");
        items.forEach(combo::add);
        combo.addListener(SWT.Selection, event -> changed.run());
        return combo;
    }

    /** What was settled for one file says nothing about the next. */
    void reset() {
        sheet.removeAll();
        sheet.setEnabled(false);
        for (Combo combo : List.of(encoding, delimiter, decimalMark, chipRatio)) {
            combo.select(0);
            combo.setEnabled(true);
        }
    }

    void offerSheets(Table table) {
        boolean workbook = !table.sheets().isEmpty();
        sheet.setItems(table.sheets().toArray(String[]::new));
        sheet.select(table.sheets().indexOf(table.sheet()));
        sheet.setEnabled(workbook);
        encoding.setEnabled(!workbook);
        delimiter.setEnabled(!workbook);
    }

    TableOptions options(Map<String, String> columns) {
        return new TableOptions(
                chosen(encoding, ENCODINGS),
                chosen(delimiter, List.of(Delimiter.values())),
                chosen(decimalMark, List.of(DecimalMark.values())),
                sheet.getSelectionIndex() < 0 ? null : sheet.getText(),
                chosen(chipRatio, List.of(ChipRatio.values())),
                columns);
    }

    private static <T> T chosen(Combo combo, List<T> values) {
        return combo.getSelectionIndex() < 1 ? null : values.get(combo.getSelectionIndex() - 1);
    }
}
