package org.shearline.ui.team;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;

/** The few kinds of control that the team dialogs are made of. */
final class Controls {
    private Controls() {}

    /** A heading and its share of the table's width. */
    record Column(String title, int weight) {}

    /** A table that fills a new child of the parent, which {@code getParent()} gives. */
    static Table table(Composite parent, int style, Column... columns) {
        Composite frame = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        Table table = new Table(frame, style | SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (Column column : columns) {
            TableColumn widget = new TableColumn(table, SWT.NONE);
            widget.setText(column.title());
            layout.setColumnData(widget, new ColumnWeightData(column.weight()));
        }
        return table;
    }

    /** A label and a field, as two cells of the parent's grid. */
    static Text field(Composite parent, String label, int style) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, style | SWT.BORDER);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
        return text;
    }

    /** Text for a label, in which an ampersand would otherwise mark a mnemonic. */
    static String literal(String text) {
        return String.valueOf(text).replace("&", "&&");
    }

    /** A number with its noun, such as "1 commit" or "2 commits". */
    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
