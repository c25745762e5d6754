package org.shearline.ui.team;

import java.io.IOException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.shearline.team.git.TeamException;

/** A command of the Team menu. A failure is shown, never logged, since it may name a server. */
abstract class TeamHandler extends AbstractHandler {
    private final String title;

    TeamHandler(String title) {
        this.title = title;
    }

    abstract void run(TeamContext context) throws IOException, CoreException;

    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        TeamContext context = new TeamContext(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        try {
            run(context);
        } catch (TeamException e) {
            if (e.reason() == TeamException.Reason.CANCELLED) {
                context.showStatus(e.getMessage());
            } else {
                showError(context, e.getMessage());
            }
        } catch (IOException | CoreException e) {
            showError(context, e.getMessage());
        }
        return null;
    }

    private void showError(TeamContext context, String message) {
        MessageDialog.openError(context.shell(), title, Controls.literal(message));
    }
}
