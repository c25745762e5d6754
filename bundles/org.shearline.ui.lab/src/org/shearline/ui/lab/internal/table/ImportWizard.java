package org.shearline.ui.lab.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.shearline.ui.lab.internal.common.Wording;
import org.shearline.ui.session.ProjectSession;

/** Imports a table as one undoable step. */
final class ImportWizard extends Wizard {
    static final String TITLE = "Import Tests";

    private static final int MOST_NOTES = 10;

    private final ImportPage page;

    ImportWizard(ProjectSession session, Optional<Path> file) {
        page = new ImportPage(session, file);
        setWindowTitle(TITLE);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        List<String> notes =
                page.addTests().stream().limit(MOST_NOTES).map(Wording::sentence).toList();
        if (!notes.isEmpty()) {
            MessageDialog.openInformation(getShell(), "Materials Added", String.join("\n", notes));
        }
        return true;
    }
}
