package org.shearline.ui.team;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.shearline.team.git.Workspace;

/** Sends the commits. Editors are saved first, because a refused push leads to a pull. */
public final class PushHandler extends TeamHandler {
    public PushHandler() {
        super("Push");
    }

    @Override
    void run(TeamContext context) throws IOException, CoreException {
        Workspace workspace = context.workspace();
        if (context.saveEditors(workspace.folder())) {
            new Exchange(context, workspace).push();
        }
    }
}
