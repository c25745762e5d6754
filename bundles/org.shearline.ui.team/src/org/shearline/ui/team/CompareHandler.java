package org.shearline.ui.team;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.shearline.model.file.Projects;
import org.shearline.team.git.FileChange;
import org.shearline.team.merge.Change;
import org.shearline.team.merge.Diff;

/** Compares the two selected project files, shared or not. */
public final class CompareHandler extends TeamHandler {
    public CompareHandler() {
        super("Compare");
    }

    @Override
    void run(TeamContext context) throws IOException {
        List<Path> files = context.selectedFiles();
        if (files.size() != 2) {
            throw new IOException("Select two project files in the Project Explorer first.");
        }
        if (!context.saveEditors()) {
            return;
        }
        List<Change> details =
                Diff.between(Projects.load(files.get(0)), Projects.load(files.get(1)));
        String after = String.valueOf(files.get(1).getFileName());
        FileChange change = FileChange.ofProject(after, Change.Kind.CHANGED, details);
        String heading = "From " + files.get(0).getFileName() + " to " + after;
        new CompareDialog(context.shell(), "Compare", heading, List.of(change)).open();
    }
}
