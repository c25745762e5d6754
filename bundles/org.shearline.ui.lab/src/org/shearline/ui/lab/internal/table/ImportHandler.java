package org.shearline.ui.lab.internal.table;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.shearline.ui.lab.internal.common.FileField;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;

/** Opens the import wizard on the project whose editor is on top. */
public final class ImportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        Optional<ProjectSession> session = Sessions.active();
        if (session.isEmpty()) {
            MessageDialog.openInformation(
                    shell,
                    ImportWizard.TITLE,
                    "Tests go into a project. Open one first, or make one with File > New > Project.");
        } else {
            new WizardDialog(shell, new ImportWizard(session.get(), FileField.selectedIn(event)))
                    .open();
        }
        return null;
    }
}
