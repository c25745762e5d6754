package org.shearline.ui.team;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.shearline.team.git.FileChange;
import org.shearline.team.merge.Change;

/**
 * The compare view: changed files on the left, and what changed in the selected one beside them.
 */
final class ChangeViewer {
    private final SashForm control;
    private final Table files;
    private final Table details;
    private final Text inFull;
    private List<Row> rows = List.of();

    /** The cells of a line, and the same as one sentence, since a cell may be too narrow. */
    private record Row(List<String> cells, String sentence) {}

    /** With check boxes if the user is to choose among the files. */
    ChangeViewer(Composite parent, boolean checkable) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        files =
                Controls.table(
                        control,
                        checkable ? SWT.CHECK : SWT.NONE,
                        new Controls.Column("File", 7),
                        new Controls.Column("State", 3));
        Composite right = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(right);
        details =
                Controls.table(
                        right,
                        SWT.VIRTUAL,
                        new Controls.Column("Element", 7),
                        new Controls.Column("Setting", 6),
                        new Controls.Column("Before", 5),
                        new Controls.Column("After", 5));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(details.getParent());
        inFull = new Text(right, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(0, 3 * inFull.getLineHeight()).applyTo(inFull);
        details.addListener(SWT.Selection, event -> showInFull(details.getSelectionIndex()));
        control.setWeights(3, 8);
        files.addListener(SWT.Selection, event -> showDetails());
        details.addListener(
                SWT.SetData,
                event ->
                        ((TableItem) event.item)
                                .setText(rows.get(event.index).cells().toArray(String[]::new)));
    }

    Control control() {
        return control;
    }

    /** Shows the changes, all checked, with the first changed project selected. */
    void show(List<FileChange> changes) {
        files.removeAll();
        for (FileChange change : changes) {
            TableItem item = new TableItem(files, SWT.NONE);
            item.setText(new String[] {change.path(), change.kind().toString()});
            item.setData(change);
            item.setChecked(true);
        }
        files.select(
                IntStream.range(0, changes.size())
                        .filter(index -> !changes.get(index).details().isEmpty())
                        .findFirst()
                        .orElse(0));
        showDetails();
    }

    List<String> checkedPaths() {
        return Stream.of(files.getItems())
                .filter(TableItem::getChecked)
                .map(item -> ((FileChange) item.getData()).path())
                .toList();
    }

    void onCheck(Runnable listener) {
        files.addListener(SWT.Selection, event -> listener.run());
    }

    private void showDetails() {
        rows =
                Stream.of(files.getSelection())
                        .flatMap(item -> rowsOf((FileChange) item.getData()))
                        .toList();
        details.removeAll();
        details.setItemCount(rows.size());
        showInFull(0);
    }

    private void showInFull(int row) {
        inFull.setText(row >= 0 && row < rows.size() ? rows.get(row).sentence() : "");
    }

    private static Stream<Row> rowsOf(FileChange file) {
        if (file.details().isEmpty()) {
            String what = file.remark().isEmpty() ? file.kind().toString() : file.remark();
            return Stream.of(new Row(List.of("The whole file", what), file.path() + ": " + what));
        }
        return file.details().stream().map(ChangeViewer::rowOf);
    }

    private static Row rowOf(Change change) {
        boolean hasValues = !change.before().isEmpty() || !change.after().isEmpty();
        String setting = hasValues ? change.field() : change.detail();
        List<String> cells =
                Stream.of(change.subject(), setting, change.before(), change.after())
                        .map(Change::oneLine)
                        .toList();
        return new Row(cells, change.toString());
    }
}
