package org.shearline.ui.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.shearline.api.SolverDescriptor;
import org.shearline.model.ModelPackage;
import org.shearline.model.Study;
import org.shearline.ui.internal.fields.Binding;
import org.shearline.ui.internal.fields.Choice;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Row;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.pages.CommonRows;
import org.shearline.ui.internal.pages.ReferenceRow;
import org.shearline.ui.internal.values.Installed;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.SettingText;

/** A study: its solver, what it draws on, its inputs and its optimisation. */
public final class StudyPage {
    /** A solver that takes a cutting law can use a calibration. */
    private static final String LAW = "law";

    private final Sheet sheet;
    private final Study study;
    private final Optional<SolverDescriptor> solver;

    private StudyPage(Sheet sheet, Study study) {
        this.sheet = sheet;
        this.study = study;
        solver = Installed.solver(study.getSolver());
    }

    /** Fills the sheet. */
    public static void fill(Sheet sheet, Study study) {
        new StudyPage(sheet, study).fill();
    }

    private void fill() {
        sheet.rebuildOnChange(study::getSolver);

        Composite top = sheet.rows();
        // What an example is meant to show should not have to be scrolled to.
        sheet.note(
                top,
                () ->
                        Note.hint(
                                Objects.toString(study.getNotes(), "")
                                        .lines()
                                        .findFirst()
                                        .orElse("")));
        CommonRows.name(sheet, top, study);
        Row row = new Row(sheet, top, "solver", "Solver").choice(this::solvers, true);
        row.note(this::solverNote);
        references(top);
        foreignSettings();
        solver.ifPresent(
                found -> {
                    // An optimisation is what its study is about, so it comes first.
                    List<Runnable> parts =
                            Arrays.asList(
                                    new InputRows(sheet, study, found)::fill,
                                    new OptimizationRows(sheet, study, found)::fill);
                    if (study.getOptimization() != null) {
                        Collections.reverse(parts);
                    }
                    parts.forEach(Runnable::run);
                });
        CommonRows.notes(sheet, study, true);
        solver.ifPresent(this::method);
    }

    private List<Choice> solvers() {
        List<Choice> choices = new ArrayList<>();
        for (SolverDescriptor offered : Installed.solvers()) {
            Runnable choose =
                    () ->
                            sheet.session()
                                    .edit("Change Solver", () -> study.setSolver(offered.id()));
            boolean isCurrent = offered.id().equals(study.getSolver());
            choices.add(new Choice(offered.id() + ": " + offered.name(), isCurrent, choose));
        }
        if (solver.isEmpty() && study.getSolver() != null) {
            choices.add(Choice.current(study.getSolver() + " (not installed)"));
        }
        return choices;
    }

    private Note solverNote() {
        if (solver.isPresent()) {
            return Note.NONE;
        }
        return study.getSolver() == null
                ? Note.error("Choose a solver")
                : Note.error(
                        "The solver '"
                                + study.getSolver()
                                + "' is not installed. Add its bundle from the Solvers menu. Until"
                                + " then the study is kept and saved as it is.");
    }

    private void references(Composite parent) {
        List<EReference> references =
                new ArrayList<>(
                        List.of(
                                ModelPackage.Literals.STUDY__MATERIALS,
                                ModelPackage.Literals.STUDY__TOOLS,
                                ModelPackage.Literals.STUDY__REGIME,
                                ModelPackage.Literals.STUDY__SERIES));
        if (study.getCalibration() != null || solver.flatMap(s -> s.input(LAW)).isPresent()) {
            references.add(ModelPackage.Literals.STUDY__CALIBRATION);
        }
        references.forEach(reference -> new ReferenceRow(sheet, study, reference).addTo(parent));
        // They decide which inputs have a value, and those come first.
        sheet.rebuildOnChange(() -> List.copyOf(study.eCrossReferences()));
    }

    private List<String> foreignKeys() {
        return SettingText.keys(study).stream()
                .filter(key -> solver.flatMap(found -> found.input(key)).isEmpty())
                .toList();
    }

    /** Settings for another solver stay until the user removes them. */
    private void foreignSettings() {
        sheet.rebuildOnChange(this::foreignKeys);
        List<String> keys = foreignKeys();
        if (keys.isEmpty()) {
            return;
        }
        String title = solver.isPresent() ? "Settings that this solver does not take" : "Settings";
        Composite section = sheet.section(title, true);
        List<SettingText> settings = new ArrayList<>();
        for (String key : keys) {
            Measure measure = Installed.measure(key);
            SettingText setting = new SettingText(study, key, measure);
            settings.add(setting);
            Row row = new Row(sheet, section, key, measure.title());
            row.valueText(key, Binding.of(setting::read, setting::parse)).setEditable(false);
            row.unit(measure.unit());
            row.button(Icon.DELETE, "Remove", () -> remove(List.of(setting)));
            row.note(
                    () ->
                            solver.isPresent()
                                    ? Note.error("remove it to run the study")
                                    : Note.NONE);
        }
        if (solver.isPresent() && keys.size() > 1) {
            sheet.button(sheet.buttons(section), "Remove All", () -> remove(settings));
        }
    }

    private void remove(List<SettingText> settings) {
        sheet.session().edit("Remove Setting", () -> settings.forEach(SettingText::remove));
    }

    private void method(SolverDescriptor found) {
        sheet.section(
                "The method and its range",
                false,
                section -> {
                    ((GridLayout) section.getLayout()).verticalSpacing = 6;
                    Stream.concat(
                                    Stream.of(found.summary(), found.validity()),
                                    found.sources().stream())
                            .forEach(text -> sheet.note(section, () -> Note.hint(text)));
                });
    }
}
