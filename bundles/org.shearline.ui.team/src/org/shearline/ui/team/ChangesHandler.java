package org.shearline.ui.team;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.shearline.team.git.Workspace;

/** Shows the uncommitted changes, to be read or committed. */
public final class ChangesHandler extends TeamHandler {
    public ChangesHandler() {
        super("Changes");
    }

    @Override
    void run(TeamContext context) throws IOException, CoreException {
        Workspace workspace = context.workspace();
        if (context.saveEditors(workspace.folder())) {
            new Exchange(context, workspace).commit();
        }
    }
}
