package org.shearline.ui.internal.pages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.shearline.model.Library;
import org.shearline.model.Project;
import org.shearline.model.content.Labels;
import org.shearline.model.file.Libraries;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Sheet;

/** A linked library: what it holds, or why it cannot be read and a way to repair that. */
public final class LibraryPage {
    private LibraryPage() {}

    /** Fills the sheet. */
    public static void fill(Sheet sheet, Library library) {
        sheet.rebuildOnChange(library::getContent);
        ElementCommands commands = new ElementCommands(sheet.context());
        Composite top = sheet.rows();
        sheet.note(top, () -> Note.hint("Linked as " + Labels.name(library) + "."));
        CommonRows.users(sheet, top, library);
        sheet.note(top, () -> state(library));
        Composite buttons = sheet.buttons(top);
        Project content = library.getContent();
        Optional<Path> file = Libraries.file(library).filter(Files::isRegularFile);
        file.ifPresent(
                path -> sheet.button(buttons, "Open", () -> sheet.context().open(path, "", "")));
        if (content != null) {
            sheet.button(buttons, "Copy into Project…", () -> commands.copyFrom(content));
        }
        String locate = file.isPresent() ? "Use Another File…" : "Find the File…";
        sheet.register("path", sheet.button(buttons, locate, () -> commands.repair(library)));
        for (Kind kind : content == null ? new Kind[0] : Kind.values()) {
            if (kind != Kind.STUDY && !kind.in(content).isEmpty()) {
                OverviewPages.list(sheet, sheet.section(kind.plural(), true), kind.in(content));
            }
        }
    }

    private static Note state(Library library) {
        return Libraries.failure(library)
                .map(
                        cause ->
                                Note.error("This library cannot be loaded: " + cause)
                                        .then(" References to it are kept."))
                .orElseGet(
                        () ->
                                Note.hint(
                                        "What it holds is offered in the lists of your studies. To"
                                                + " change it, open the library."));
    }
}
