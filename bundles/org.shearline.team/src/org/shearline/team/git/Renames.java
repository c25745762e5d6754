package org.shearline.team.git;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.io.NullOutputStream;

/** Finds the files that one side has moved, so that the other side's edits can follow them. */
final class Renames {
    private Renames() {}

    /** New paths by old path. */
    static Map<String, String> between(Repository repository, ObjectId base, ObjectId side)
            throws IOException {
        Map<String, String> renames = new HashMap<>();
        if (base == null) {
            return renames;
        }
        try (DiffFormatter differ = new DiffFormatter(NullOutputStream.INSTANCE)) {
            differ.setRepository(repository);
            differ.setDetectRenames(true);
            for (DiffEntry entry : differ.scan(base, side)) {
                if (entry.getChangeType() == DiffEntry.ChangeType.RENAME) {
                    renames.put(entry.getOldPath(), entry.getNewPath());
                }
            }
        }
        return renames;
    }
}
