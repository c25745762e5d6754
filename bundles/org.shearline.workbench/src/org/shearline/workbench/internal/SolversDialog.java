package org.shearline.workbench.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.shearline.engine.dropins.Dropin;
import org.shearline.engine.dropins.DropinException;
import org.shearline.engine.dropins.Dropins;

/** Lists the solvers and the refused jars, and adds and removes jars. */
final class SolversDialog extends Dialog {
    private static final String TITLE = "Installed Solvers";
    private static final int ADD = IDialogConstants.CLIENT_ID;
    private static final int REMOVE = ADD + 1;
    private static final int WIDTH = 760;
    private static final int HEIGHT = 230;

    private final Dropins dropins = Dropins.running();
    private List<SolverEntry> entries = List.of();
    private Table table;
    private Text detail;

    SolversDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TITLE);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory pane = GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT);
        table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(SWT.Selection, event -> showSelected());
        pane.applyTo(table);
        for (String heading : List.of("Name", "Id", "Version", "From")) {
            new TableColumn(table, SWT.LEFT).setText(heading);
        }
        detail = new Text(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        pane.applyTo(detail);
        Label folder = new Label(area, SWT.WRAP);
        folder.setText(
                LegacyActionTools.escapeMnemonics(
                        "Added bundles are kept in " + dropins.userFolder()));
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(folder);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, ADD, "&Add Bundle...", false);
        createButton(parent, REMOVE, "&Remove Bundle", false);
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
        refresh();
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == ADD) {
            AddSolverHandler.ask(getShell());
            refresh();
        } else if (id == REMOVE) {
            selected().flatMap(SolverEntry::jar).ifPresent(this::remove);
            refresh();
        } else {
            super.buttonPressed(id);
        }
    }

    private void remove(Dropin jar) {
        try {
            if (MessageDialog.openQuestion(
                    getShell(),
                    "Remove Bundle",
                    "Delete " + jar.jar() + "? Projects that use it keep their values.")) {
                dropins.remove(jar);
            }
        } catch (DropinException e) {
            MessageDialog.openError(getShell(), "Remove Bundle", e.getMessage());
        }
    }

    private void refresh() {
        entries = SolverEntry.all(dropins);
        table.removeAll();
        ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
        for (SolverEntry entry : entries) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(new String[] {entry.name(), entry.id(), entry.version(), entry.origin()});
            item.setImage(
                    entry.isRefused() ? images.getImage(ISharedImages.IMG_OBJS_ERROR_TSK) : null);
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + convertWidthInCharsToPixels(2));
        }
        table.setSelection(
                Math.max(0, entries.stream().map(SolverEntry::isRefused).toList().indexOf(true)));
        showSelected();
    }

    private Optional<SolverEntry> selected() {
        return Optional.of(table.getSelectionIndex()).filter(index -> index >= 0).map(entries::get);
    }

    private void showSelected() {
        detail.setText(selected().map(SolverEntry::detail).orElse(""));
        getButton(REMOVE).setEnabled(selected().flatMap(SolverEntry::jar).isPresent());
    }
}
