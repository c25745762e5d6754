package org.shearline.ui.lab.internal.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.shearline.model.Material;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Libraries;
import org.shearline.tables.series.SeriesTarget;
import org.shearline.tables.series.SeriesTarget.NewTest;
import org.shearline.ui.session.ProjectSession;

/** The series that new tests go into, and their material. */
public final class TargetFields {
    private final Combo series;
    private final Combo material;
    private String suggested = "";

    /** Adds a row. */
    public TargetFields(Composite parent, Runnable changed) {
        Composite row = Controls.row(parent, 4);
        series = Controls.combo(row, "Add to series", SWT.DROP_DOWN);
        series.setToolTipText("Choose a series of the project, or type the name of a new one");
        material = Controls.combo(row, "Material", SWT.DROP_DOWN);
        material.setToolTipText("Optional: the material of the new tests that name none");
        series.addListener(SWT.Modify, event -> changed.run());
    }

    /** Offers the project's series and materials. The series on show in its editor is chosen. */
    public void offer(ProjectSession session) {
        Project project = session.project();
        String chosen =
                shown(session)
                        .map(TestSeries::getName)
                        .filter(name -> !hasSeries())
                        .orElse(series.getText());
        String chosenMaterial = material.getText();
        series.setItems(names(project.getSeries().stream()));
        material.setItems(
                names(
                        Stream.concat(
                                Libraries.available(project, Material.class).stream(),
                                Examples.starterLibrary().getMaterials().stream())));
        material.setText(chosenMaterial);
        series.setText(chosen);
    }

    /** Names a new series after the file, unless the user has chosen one. */
    public void suggest(Project project, Path file) {
        if (series.getText().equals(suggested)) {
            suggested = SeriesTarget.freeName(project, file);
            series.setText(suggested);
        }
    }

    public boolean hasSeries() {
        return !series.getText().isBlank();
    }

    /** Such as {@code the new series 'Dry'}. */
    public String describe(Project project) {
        boolean known = SeriesTarget.named(project.getSeries(), series.getText()).isPresent();
        return (known ? "the series '" : "the new series '") + series.getText().strip() + "'";
    }

    /**
     * Adds the tests as one undoable step, and shows their series.
     *
     * @return what the user should know about their materials
     */
    public List<String> add(ProjectSession session, String step, Path source, List<NewTest> tests) {
        String name = series.getText().strip();
        Optional<String> shared = Optional.of(material.getText().strip()).filter(m -> !m.isEmpty());
        List<NewTest> complete =
                tests.stream()
                        .map(test -> new NewTest(test.values(), test.material().or(() -> shared)))
                        .toList();
        AtomicReference<SeriesTarget> target = new AtomicReference<>();
        session.edit(
                step,
                () -> {
                    Project project = session.project();
                    target.set(
                            shown(session)
                                    .filter(own -> name.equals(own.getName()))
                                    .map(own -> new SeriesTarget(project, own))
                                    .orElseGet(() -> new SeriesTarget(project, name, source)));
                    target.get().add(complete);
                });
        // From now on the name is the user's choice: the next record belongs to the same series.
        suggested = "";
        // Activates the editor too, so that Undo takes the import back at once.
        session.reveal(target.get().series(), "");
        return target.get().notes();
    }

    private static Optional<TestSeries> shown(ProjectSession session) {
        return session.selection().filter(TestSeries.class::isInstance).map(TestSeries.class::cast);
    }

    private static String[] names(Stream<? extends NamedElement> elements) {
        return elements.map(NamedElement::getName)
                .filter(Objects::nonNull)
                .distinct()
                .toArray(String[]::new);
    }
}
