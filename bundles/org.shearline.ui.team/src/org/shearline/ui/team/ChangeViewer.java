package org.shearline.ui.team;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.shearline.team.git.FileChange;
import org.shearline.team.merge.Change;

/**
 * The compare view: changed files on the left, and what changed in the selected one beside them.
 */
final class ChangeViewer {
    private final SashForm control;
    private final Table files;
    private final Table details;
    private List<String[]> rows = List.of();

    /** With check boxes if the user is to choose among the files. */
    ChangeViewer(Composite parent, boolean checkable) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        files =
                Controls.table(
                        control,
                        checkable ? SWT.CHECK : SWT.NONE,
                        new Controls.Column("File", 7),
                        new Controls.Column("State", 3));
        details =
                Controls.table(
                        control,
                        SWT.VIRTUAL,
                        new Controls.Column("Element", 8),
                        new Controls.Column("Setting", 6),
                        new Controls.Column("Before", 5),
                        new Controls.Column("After", 5));
        control.setWeights(3, 7);
        files.addListener(SWT.Selection, event -> showDetails());
        details.addListener(
                SWT.SetData, event -> ((TableItem) event.item).setText(rows.get(event.index)));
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
    }

    private static Stream<String[]> rowsOf(FileChange file) {
        if (file.details().isEmpty()) {
            String what = file.remark().isEmpty() ? file.kind().toString() : file.remark();
            return Stream.<String[]>of(new String[] {"The whole file", what});
        }
        return file.details().stream().map(ChangeViewer::rowOf);
    }

    private static String[] rowOf(Change change) {
        boolean hasValues = !change.before().isEmpty() || !change.after().isEmpty();
        String setting = hasValues ? change.field() : change.detail();
        return Stream.of(change.subject(), setting, change.before(), change.after())
                .map(Change::oneLine)
                .toArray(String[]::new);
    }
}
