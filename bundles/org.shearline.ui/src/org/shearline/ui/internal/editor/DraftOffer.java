package org.shearline.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.internal.document.Drafts;
import org.shearline.ui.internal.document.ProjectDocument;

/** Offers back the edits that were unsaved when the workbench last ended without warning. */
final class DraftOffer {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM 'at' HH:mm", Locale.ENGLISH);

    private final ProjectEditor editor;
    private final Banner banner;
    private final Deque<Drafts.Draft> drafts;

    private DraftOffer(ProjectEditor editor, Banner banner, List<Drafts.Draft> drafts) {
        this.editor = editor;
        this.banner = banner;
        this.drafts = new ArrayDeque<>(drafts);
    }

    /** A draft that gets no answer stays, and is offered again next time. */
    static void make(ProjectEditor editor, Banner banner) {
        List<Drafts.Draft> drafts =
                Drafts.ofWorkspace().all().stream()
                        .filter(draft -> draft.file().equals(editor.path()))
                        .toList();
        new DraftOffer(editor, banner, drafts).offerNext();
    }

    private void offerNext() {
        Drafts.Draft draft = drafts.poll();
        if (draft == null) {
            banner.hide();
            return;
        }
        boolean fileIsNewer = draft.file().toFile().lastModified() > draft.time().toEpochMilli();
        banner.show(
                "Shearline stopped with unsaved edits to this file, last changed on "
                        + TIME.format(draft.time().atZone(ZoneId.systemDefault()))
                        + "."
                        + (fileIsNewer ? " The file has been saved since." : ""),
                Actions.of("Restore", () -> answer(draft, true)),
                Actions.of("Discard", () -> answer(draft, false)));
    }

    private void answer(Drafts.Draft draft, boolean restore) {
        Shell shell = editor.getSite().getShell();
        String question = "The restored edits take the place of those that you have just made.";
        if (restore && editor.isDirty() && !MessageDialog.openConfirm(shell, "Restore", question)) {
            return;
        }
        try {
            if (restore) {
                editor.show(ProjectDocument.unsaved(editor.path(), draft.content()));
            }
            Files.deleteIfExists(draft.store());
            offerNext();
        } catch (IOException e) {
            MessageDialog.openError(
                    shell,
                    "Restore",
                    "The edits in " + draft.store() + " cannot be used.\n" + e.getMessage());
        }
    }
}
