package org.shearline.ui.team;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.shearline.team.git.Sharing;
import org.shearline.team.git.Workspace;

/** Points a project at a remote, then offers its first commit. */
public final class ShareHandler extends TeamHandler {
    public ShareHandler() {
        super("Share Project");
    }

    @Override
    void run(TeamContext context) throws IOException, CoreException {
        Path folder = context.folder();
        Optional<Workspace> known = Workspace.find(folder);
        String current = known.isEmpty() ? "" : known.get().address().orElse("");
        AddressDialog dialog = AddressDialog.forSharing(context.shell(), folder, current);
        if (!context.saveEditors(known.map(Workspace::folder).orElse(folder))) {
            return;
        }
        Optional<Workspace> shared =
                dialog.askAndRun(
                        "Connecting", access -> Sharing.share(folder, dialog.address(), access));
        if (shared.isPresent()) {
            context.refresh();
            new Exchange(context, shared.get()).commit();
        }
    }
}
