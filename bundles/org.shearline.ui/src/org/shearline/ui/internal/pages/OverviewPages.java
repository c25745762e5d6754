package org.shearline.ui.internal.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.shearline.model.Project;
import org.shearline.model.content.Labels;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Sheet;

/** The pages of the project as a whole and of each group of its elements. */
public final class OverviewPages {
    private static final int MOST_LISTED = 30;

    private OverviewPages() {}

    /** The project's name, file and notes, and a way to begin. */
    public static void project(Sheet sheet, Project project) {
        Composite top = sheet.rows();
        CommonRows.name(sheet, top, project);
        sheet.note(top, () -> Note.hint(sheet.session().file().toString()));
        Composite add = sheet.section("Add to the project", true);
        sheet.note(add, () -> Note.hint(Kind.STUDY.explanation()));
        Composite buttons = sheet.buttons(add);
        ElementCommands commands = new ElementCommands(sheet.context());
        for (Kind kind : Kind.values()) {
            commands.waysToAdd(kind).forEach(way -> sheet.button(buttons, way.getText(), way::run));
        }
        CommonRows.notes(sheet, project, true);
    }

    /** What the kind is for, the ways to add one, and those that there are. */
    public static void group(Sheet sheet, Kind kind) {
        Composite top = sheet.rows();
        sheet.note(top, () -> Note.hint(kind.explanation()));
        Composite buttons = sheet.buttons(top);
        new ElementCommands(sheet.context())
                .waysToAdd(kind)
                .forEach(way -> sheet.button(buttons, way.getText(), way::run));
        sheet.rebuildOnChange(() -> kind.in(sheet.session().project()));
        list(sheet, sheet.rows(), kind.in(sheet.session().project()));
    }

    /** Links to the first elements, each with its summary. */
    static void list(Sheet sheet, Composite parent, List<EObject> elements) {
        ((GridLayout) parent.getLayout()).verticalSpacing = 6;
        for (EObject element : elements.subList(0, Math.min(elements.size(), MOST_LISTED))) {
            Runnable open = () -> sheet.context().goTo(element, "");
            sheet.note(
                    parent,
                    () ->
                            Note.NONE
                                    .link(Labels.name(element), open)
                                    .then("\n" + Summaries.of(element)));
        }
        if (elements.size() > MOST_LISTED) {
            sheet.note(parent, () -> Note.hint("and " + (elements.size() - MOST_LISTED) + " more"));
        }
    }
}
