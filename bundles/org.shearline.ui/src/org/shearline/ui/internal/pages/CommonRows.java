package org.shearline.ui.internal.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.shearline.api.unit.ValueException;
import org.shearline.model.ModelPackage;
import org.shearline.model.NamedElement;
import org.shearline.model.content.Labels;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.Binding;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Row;
import org.shearline.ui.internal.fields.Sheet;

/** The rows that most pages have. */
public final class CommonRows {
    private CommonRows() {}

    /** The name, which cannot be emptied. */
    public static void name(Sheet sheet, Composite parent, NamedElement element) {
        Binding name = Binding.text(element, ModelPackage.Literals.NAMED_ELEMENT__NAME);
        Row row = new Row(sheet, parent, "name", "Name");
        row.wideText(
                Binding.of(
                        name::read,
                        text -> {
                            if (text.isBlank()) {
                                throw new ValueException("a name is needed");
                            }
                            return name.parse(text);
                        }),
                1);
        row.note(() -> Note.NONE);
    }

    /** The section with the notes and the source. */
    public static void notes(Sheet sheet, NamedElement element, boolean expanded) {
        Composite section = sheet.section("Notes and source", expanded);
        Row notes = new Row(sheet, section, "notes", "Notes");
        notes.wideText(Binding.text(element, ModelPackage.Literals.NAMED_ELEMENT__NOTES), 4);
        notes.note(() -> Note.NONE);
        Row source = new Row(sheet, section, "source", "Source");
        source.wideText(Binding.text(element, ModelPackage.Literals.NAMED_ELEMENT__SOURCE), 3);
        source.note(() -> Note.hint("Where the values come from. Reports quote it."));
    }

    /** A line that names the elements which refer to this one, and leads to the first. */
    public static void users(Sheet sheet, Composite parent, EObject element) {
        List<EObject> users = Elements.usersOf(sheet.session().project(), List.of(element));
        if (users.isEmpty()) {
            return;
        }
        EObject first = users.get(0);
        String more = users.size() == 1 ? "." : " and " + (users.size() - 1) + " more.";
        sheet.note(
                parent,
                () ->
                        Note.hint("Used by the " + Kind.of(first.eClass()).noun())
                                .link(Labels.name(first), () -> sheet.context().goTo(first, ""))
                                .then(more));
    }
}
