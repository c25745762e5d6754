package org.shearline.ui.team;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.shearline.team.git.Workspace;

/** Takes and merges the colleagues' commits. */
public final class PullHandler extends TeamHandler {
    public PullHandler() {
        super("Pull");
    }

    @Override
    void run(TeamContext context) throws IOException, CoreException {
        Workspace workspace = context.workspace();
        if (context.saveEditors(workspace.folder())) {
            new Exchange(context, workspace).pull();
        }
    }
}
