package org.shearline.team.git;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.function.Function;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeChunk.ConflictState;
import org.eclipse.jgit.merge.MergeResult;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.Side;

/** Merges text by line. Each passage that both sides changed is a conflict of its own. */
final class TextMerge {
    private static final int LINES_SHOWN = 50;

    private final MergeResult<RawText> result;

    TextMerge(RawText base, RawText ours, RawText theirs) {
        result = new MergeAlgorithm().merge(RawTextComparator.DEFAULT, base, ours, theirs);
    }

    byte[] merge(Function<Conflict, Side> choice) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Iterator<MergeChunk> chunks = result.iterator();
        for (int number = 0; chunks.hasNext(); number++) {
            MergeChunk chunk = chunks.next();
            if (chunk.getConflictState() == ConflictState.FIRST_CONFLICTING_RANGE) {
                MergeChunk theirs = chunks.next();
                while (theirs.getConflictState() != ConflictState.NEXT_CONFLICTING_RANGE) {
                    theirs = chunks.next();
                }
                String subject = "line " + (chunk.getBegin() + 1);
                Conflict conflict =
                        new Conflict("/" + number, subject, "", show(chunk), show(theirs));
                chunk = choice.apply(conflict) == Side.OURS ? chunk : theirs;
            }
            write(chunk, out);
        }
        return out.toByteArray();
    }

    private void write(MergeChunk chunk, ByteArrayOutputStream out) throws IOException {
        RawText text = result.getSequences().get(chunk.getSequenceIndex());
        for (int line = chunk.getBegin(); line < chunk.getEnd(); line++) {
            text.writeLine(out, line);
            if (line + 1 < text.size() || !text.isMissingNewlineAtEnd()) {
                out.write('\n');
            }
        }
    }

    private String show(MergeChunk chunk) {
        if (chunk.getBegin() == chunk.getEnd()) {
            return "(no lines)";
        }
        int end = Math.min(chunk.getEnd(), chunk.getBegin() + LINES_SHOWN);
        RawText text = result.getSequences().get(chunk.getSequenceIndex());
        String more = end < chunk.getEnd() ? "\n(" + (chunk.getEnd() - end) + " more lines)" : "";
        return text.getString(chunk.getBegin(), end, true).replace("\r", "") + more;
    }
}
