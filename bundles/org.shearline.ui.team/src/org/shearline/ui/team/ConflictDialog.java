package org.shearline.ui.team;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.shearline.team.merge.Change;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.Side;

/** Shows both values of each conflict. No side is chosen until the user chooses it. */
final class ConflictDialog extends TeamDialog {
    private static final int CHOICE_COLUMN = 4;

    private final List<Conflict> conflicts;
    private final Map<String, Side> chosen = new HashMap<>();
    private final Map<Side, Text> values = new EnumMap<>(Side.class);
    private Table table;
    private Label subject;

    ConflictDialog(Shell parent, List<Conflict> conflicts) {
        super(parent, "Conflicts", 1);
        this.conflicts = conflicts;
    }

    Optional<Map<String, Side>> ask() {
        return open() == OK ? Optional.of(chosen) : Optional.empty();
    }

    @Override
    void createBody(Composite body) {
        setTitle("You and a colleague changed the same things");
        table =
                Controls.table(
                        body,
                        SWT.MULTI,
                        new Controls.Column("What", 10),
                        new Controls.Column("Before", 3),
                        new Controls.Column("Mine", 5),
                        new Controls.Column("Theirs", 5),
                        new Controls.Column("Keep", 3));
        fill(table.getParent(), 10);
        for (Conflict conflict : conflicts) {
            new TableItem(table, SWT.NONE)
                    .setText(
                            Stream.of(
                                            conflict.subject(),
                                            conflict.base(),
                                            conflict.ours(),
                                            conflict.theirs(),
                                            "?")
                                    .map(Change::oneLine)
                                    .toArray(String[]::new));
        }
        table.select(0);
        table.addListener(SWT.Selection, event -> update());
        subject = new Label(body, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(subject);
        Composite sides = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(sides);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(sides);
        Stream.of(Side.values()).forEach(side -> values.put(side, createValue(sides)));
        createChoice(sides, Side.OURS, "Keep &Mine");
        createChoice(sides, Side.THEIRS, "Take &Theirs");
    }

    private Text createValue(Composite parent) {
        Text value = new Text(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, convertHeightInCharsToPixels(6))
                .applyTo(value);
        return value;
    }

    private void createChoice(Composite parent, Side side, String label) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        GridDataFactory.fillDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> choose(side));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel the Pull", false);
        createButton(parent, IDialogConstants.OK_ID, "Merge", true);
    }

    /** Settles the selected rows and goes on to the next open one. */
    private void choose(Side side) {
        for (int row : table.getSelectionIndices()) {
            chosen.put(conflicts.get(row).id(), side);
            table.getItem(row).setText(CHOICE_COLUMN, side == Side.OURS ? "Mine" : "Theirs");
        }
        openRows().findFirst().ifPresent(table::setSelection);
        update();
        if (openRows().findAny().isEmpty()) {
            getButton(IDialogConstants.OK_ID).setFocus();
        }
    }

    private IntStream openRows() {
        return IntStream.range(0, conflicts.size())
                .filter(row -> !chosen.containsKey(conflicts.get(row).id()));
    }

    @Override
    void update() {
        Conflict conflict = conflicts.get(Math.max(0, table.getSelectionIndex()));
        subject.setText(Controls.literal(Change.oneLine(conflict.subject())));
        values.get(Side.OURS).setText(conflict.ours());
        values.get(Side.THEIRS).setText(conflict.theirs());
        int open = (int) openRows().count();
        setMessage(
                (open == 0 ? "All are settled." : Controls.count(open, "conflict") + " to settle.")
                        + " Your files change only when you press Merge; everything else merges"
                        + " by itself.");
        getButton(IDialogConstants.OK_ID).setEnabled(open == 0);
    }
}
