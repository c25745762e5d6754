package org.shearline.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shearline.model.Library;
import org.shearline.model.ModelPackage;
import org.shearline.model.content.Labels;
import org.shearline.model.content.References;
import org.shearline.model.content.Values;
import org.shearline.model.file.Libraries;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.Choice;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Picker;
import org.shearline.ui.internal.fields.Row;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.fields.Tone;
import org.shearline.ui.internal.state.EditorSession;

/** The drop-down list by which a study or a calibration refers to other elements. */
public final class ReferenceRow {
    /** More than this many are found through the search dialog. */
    private static final int MOST_LISTED = 25;

    private final Sheet sheet;
    private final EditorSession session;
    private final EObject owner;
    private final EReference reference;
    private final Kind kind;

    public ReferenceRow(Sheet sheet, EObject owner, EReference reference) {
        this.sheet = sheet;
        this.owner = owner;
        this.reference = reference;
        session = sheet.session();
        kind = Kind.of(reference.getEReferenceType());
    }

    /** Adds the row to a grid of the sheet. */
    public void addTo(Composite parent) {
        Row row = new Row(sheet, parent, Values.key(reference), Labels.kind(kind.type()));
        row.choice(this::choices, true);
        Control open =
                row.button(
                        Icon.of(kind),
                        "Go to this " + kind.noun(),
                        () -> sheet.context().goTo(targets().get(0), ""));
        sheet.onRefresh(
                () -> open.setVisible(!targets().isEmpty() && !targets().get(0).eIsProxy()));
        row.note(() -> lostLibrary().map(this::wayToRepair).orElseGet(this::comparison));
    }

    private Note comparison() {
        return targets().size() > 1 ? Note.hint(names()) : Note.NONE;
    }

    /** A library that cannot be loaded, while this row refers to something that is not found. */
    private Optional<Library> lostLibrary() {
        return targets().stream().anyMatch(EObject::eIsProxy)
                ? session.project().getLibraries().stream()
                        .filter(library -> Libraries.failure(library).isPresent())
                        .findFirst()
                : Optional.empty();
    }

    private Note wayToRepair(Library library) {
        return Note.of(Tone.ERROR, "Not found, and the library")
                .link(Labels.name(library), () -> session.reveal(library, "path"))
                .then(" cannot be loaded.");
    }

    private List<EObject> targets() {
        return References.targets(owner, reference);
    }

    private String names() {
        return targets().stream().map(this::label).collect(Collectors.joining("; "));
    }

    private String label(EObject element) {
        return Elements.label(session.project(), element);
    }

    private List<Choice> choices() {
        List<EObject> targets = targets();
        List<EObject> available = kind.availableTo(session.project());
        List<Choice> choices = new ArrayList<>();
        choices.add(new Choice("(none)", targets.isEmpty(), () -> refer(List::of)));
        for (EObject element : available.subList(0, Math.min(available.size(), MOST_LISTED))) {
            boolean isCurrent = targets.equals(List.of(element));
            choices.add(new Choice(label(element), isCurrent, () -> refer(() -> List.of(element))));
        }
        if (choices.stream().noneMatch(Choice::isCurrent)) {
            String compared = targets.size() + " " + kind.plural().toLowerCase(Locale.ROOT);
            choices.add(Choice.current(targets.size() == 1 ? names() : compared + " compared"));
        }
        addCommands(choices, available.size());
        return choices;
    }

    private void addCommands(List<Choice> choices, int available) {
        ElementCommands commands = new ElementCommands(sheet.context());
        if (available > MOST_LISTED) {
            choices.add(command("Search…", () -> picker().one().map(List::of)));
        }
        if (reference.isMany() && available > 1) {
            choices.add(command("Compare several…", () -> picker().several(targets())));
        }
        if (kind == Kind.MATERIAL) {
            Runnable pick =
                    () ->
                            commands.pickStarterMaterials()
                                    .ifPresent(picked -> refer(() -> commands.addCopies(picked)));
            choices.add(new Choice("From the starter library…", false, pick));
        }
        if (kind != Kind.CALIBRATION) {
            choices.add(new Choice("New " + kind.noun() + "…", false, this::referToNew));
        }
    }

    private Choice command(String label, Supplier<Optional<List<EObject>>> ask) {
        return new Choice(label, false, () -> ask.get().ifPresent(chosen -> refer(() -> chosen)));
    }

    private Picker<EObject> picker() {
        return new Picker<>(
                sheet.context().shell(),
                kind.plural(),
                "Choose what " + Labels.of(owner) + " uses.",
                kind.availableTo(session.project()),
                this::label,
                Summaries::of);
    }

    private void referToNew() {
        refer(() -> List.of(Elements.create(session.project(), kind)));
        session.reveal(targets().get(0), "name");
    }

    private void refer(Supplier<List<EObject>> chosen) {
        session.edit(
                "Change " + Labels.kind(kind.type()),
                () -> {
                    List<EObject> next = chosen.get();
                    if (!next.equals(targets())) {
                        owner.eUnset(reference);
                        next.forEach(target -> References.put(owner, reference, target));
                    }
                    if (kind == Kind.CALIBRATION && !next.isEmpty()) {
                        // A law set in the study would win over the calibration's.
                        Values.set(owner, Values.key(ModelPackage.Literals.CALIBRATION__LAW), null);
                    }
                });
    }
}
