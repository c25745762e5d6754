package org.shearline.ui.internal.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.shearline.model.Calibration;
import org.shearline.model.Library;
import org.shearline.model.ModelPackage;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.content.Labels;
import org.shearline.model.content.References;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Libraries;
import org.shearline.model.file.ProjectException;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.internal.document.WorkspaceFiles;
import org.shearline.ui.internal.elements.Clipping;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.ClipboardText;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.PageContext;
import org.shearline.ui.internal.fields.Picker;
import org.shearline.ui.internal.state.EditorSession;
import org.shearline.ui.internal.values.Sentences;

/** What the user can do with whole elements, each with its dialogs and as one undoable step. */
public final class ElementCommands {
    private static final String FIRST_SOLVER = "contact";

    private final PageContext context;
    private final EditorSession session;

    public ElementCommands(PageContext context) {
        this.context = context;
        session = context.session();
    }

    /** The actions that add an element of the kind. A calibration comes from fitting a series. */
    public List<IAction> waysToAdd(Kind kind) {
        Icon icon = Icon.of(kind);
        IAction create = icon.action("New " + title(kind), () -> add(kind));
        return switch (kind) {
            case LIBRARY -> List.of(icon.action("Link Library…", this::link));
            case MATERIAL -> List.of(create, icon.action("Starter Material…", this::addStarters));
            case CALIBRATION -> List.of();
            default -> List.of(create);
        };
    }

    /** Adds a turning study that uses the calibration. */
    public void addStudyOf(Calibration calibration) {
        addAndName(
                "Add Study",
                () -> {
                    Study study = newStudy("turning");
                    study.setCalibration(calibration);
                    return study;
                });
    }

    /** Adds copies beside the originals. */
    public void duplicate(List<EObject> originals) {
        addAndSelect("Duplicate", () -> addCopies(originals));
    }

    /** Deletes, after asking if something refers to one of them. */
    public void delete(List<EObject> elements) {
        String what =
                elements.size() == 1 ? Labels.of(elements.get(0)) : elements.size() + " elements";
        List<String> users = new ArrayList<>();
        Elements.usersOf(session.project(), elements).forEach(user -> users.add(Labels.of(user)));
        users.addAll(WorkspaceFiles.borrowersOf(session.file(), elements));
        if (users.isEmpty() || confirmDeletion(what, users)) {
            session.edit("Delete " + what, () -> Elements.delete(session.project(), elements));
        }
    }

    /** Puts the elements on the clipboard, with all that they refer to. */
    public void copy(List<EObject> elements) {
        Actions.copy(Clipping.write(elements));
    }

    /** Adds the elements on the clipboard. */
    public void paste() {
        try {
            Project clip = Clipping.read(ClipboardText.get());
            addAndSelect("Paste", () -> Clipping.paste(clip, session.project()));
        } catch (ProjectException e) {
            MessageDialog.openInformation(
                    context.shell(),
                    "Paste",
                    "The clipboard holds nothing that was copied from a project. To paste cells"
                            + " from a spreadsheet, click in the table of a test series first.");
        }
    }

    /** Asks for elements of a library, and adds copies that no longer follow it. */
    void copyFrom(Project library) {
        List<EObject> offered =
                library.eContents().stream().filter(NamedElement.class::isInstance).toList();
        pick("Copy into Project", "The copies do not follow later changes in the library.", offered)
                .ifPresent(picked -> addAndSelect("Copy from Library", () -> addCopies(picked)));
    }

    Optional<List<EObject>> pickStarterMaterials() {
        return pick(
                "Starter Library",
                "Tick the materials to copy into the project. Each comes with its source.",
                Kind.MATERIAL.in(Examples.starterLibrary()));
    }

    /** Call it inside an edit. */
    List<EObject> addCopies(List<EObject> originals) {
        return originals.stream()
                .<EObject>map(one -> Elements.addCopy(session.project(), (NamedElement) one))
                .toList();
    }

    /** Asks where the library is now. References to it keep their names, so they work again. */
    void repair(Library library) {
        withLibraryFile(
                "Find " + Labels.name(library),
                Labels.name(library),
                found -> session.edit("Change Library", () -> library.setPath(found.getPath())));
    }

    private void link() {
        withLibraryFile(
                "Link Library",
                "",
                found ->
                        addAndSelect(
                                "Link Library",
                                () -> List.of(Elements.link(session.project(), found))));
    }

    private void withLibraryFile(String title, String formerPath, Consumer<Library> use) {
        Optional<Path> file =
                LibraryChooser.ask(context.shell(), title, session.file(), formerPath);
        try {
            if (file.isPresent()) {
                use.accept(Libraries.create(session.project(), file.get()));
            }
        } catch (IOException e) {
            MessageDialog.openError(context.shell(), title, Sentences.of(e.getMessage()));
        }
    }

    private void add(Kind kind) {
        addAndName(
                "Add " + title(kind),
                () ->
                        kind == Kind.STUDY
                                ? newStudy(FIRST_SOLVER)
                                : Elements.create(session.project(), kind));
    }

    /** Where there is only one material, tool or regime to choose, the study starts with it. */
    private Study newStudy(String solver) {
        Project project = session.project();
        Study study = (Study) Elements.create(project, Kind.STUDY);
        study.setSolver(solver);
        for (EReference reference :
                List.of(
                        ModelPackage.Literals.STUDY__MATERIALS,
                        ModelPackage.Literals.STUDY__TOOLS,
                        ModelPackage.Literals.STUDY__REGIME)) {
            List<EObject> available = Kind.of(reference.getEReferenceType()).availableTo(project);
            if (available.size() == 1) {
                References.put(study, reference, available.get(0));
            }
        }
        return study;
    }

    private void addStarters() {
        pickStarterMaterials()
                .ifPresent(picked -> addAndSelect("Add Material", () -> addCopies(picked)));
    }

    private void addAndName(String label, Supplier<EObject> addition) {
        addAndSelect(label, () -> List.of(addition.get()));
        session.selection().ifPresent(added -> session.reveal(added, "name"));
    }

    private void addAndSelect(String label, Supplier<List<EObject>> addition) {
        List<EObject> added = new ArrayList<>();
        session.edit(label, () -> added.addAll(addition.get()));
        if (!added.isEmpty()) {
            session.reveal(added.get(added.size() - 1));
        }
    }

    private Optional<List<EObject>> pick(String title, String message, List<EObject> offered) {
        return new Picker<>(context.shell(), title, message, offered, Labels::name, Summaries::of)
                .several(List.of())
                .filter(picked -> !picked.isEmpty());
    }

    private boolean confirmDeletion(String what, List<String> users) {
        String message =
                "These still refer to "
                        + what
                        + ", and will be left without it:\n\n"
                        + Sentences.bullets(users);
        return MessageDialog.open(
                        MessageDialog.WARNING,
                        context.shell(),
                        "Delete",
                        message,
                        SWT.NONE,
                        "Delete",
                        IDialogConstants.CANCEL_LABEL)
                == 0;
    }

    private static String title(Kind kind) {
        return kind == Kind.SERIES ? "Test Series" : Labels.kind(kind.type());
    }
}
