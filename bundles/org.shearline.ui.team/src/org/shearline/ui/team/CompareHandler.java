package org.shearline.ui.team;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.shearline.model.file.Projects;
import org.shearline.team.git.FileChange;
import org.shearline.team.merge.Change;
import org.shearline.team.merge.Diff;

/** Compares two project files, shared or not, and asks for those that are not selected. */
public final class CompareHandler extends TeamHandler {
    public CompareHandler() {
        super("Compare");
    }

    @Override
    void run(TeamContext context) throws IOException {
        List<Path> files = new ArrayList<>(context.selectedFiles());
        files.removeIf(file -> !file.toString().endsWith(Projects.EXTENSION));
        if (files.size() > 2) {
            files.clear();
        }
        while (files.size() < 2) {
            Optional<Path> chosen = choose(context, files);
            if (chosen.isEmpty()) {
                return;
            }
            files.add(chosen.get());
        }
        if (!context.saveEditors(files.get(0), files.get(1))) {
            return;
        }
        List<Change> details =
                Diff.between(Projects.load(files.get(0)), Projects.load(files.get(1)));
        if (details.isEmpty()) {
            MessageDialog.openInformation(
                    context.shell(), "Compare", "The two files say the same.");
            return;
        }
        String after = String.valueOf(files.get(1).getFileName());
        FileChange change = FileChange.ofProject(after, Change.Kind.CHANGED, details);
        String heading = "From " + withFolder(files.get(0)) + " to " + withFolder(files.get(1));
        new CompareDialog(context.shell(), "Compare", heading, List.of(change)).open();
    }

    /** Two versions of a file often have the same name. */
    private static Path withFolder(Path file) {
        return file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount());
    }

    private static Optional<Path> choose(TeamContext context, List<Path> chosen) {
        FileDialog dialog = new FileDialog(context.shell(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {"*" + Projects.EXTENSION});
        if (chosen.isEmpty()) {
            dialog.setText("Compare: the Earlier File");
            dialog.setFilterPath(
                    ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString());
        } else {
            dialog.setText("Compare " + chosen.get(0).getFileName() + " With");
            dialog.setFilterPath(chosen.get(0).toFile().getParent());
        }
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
