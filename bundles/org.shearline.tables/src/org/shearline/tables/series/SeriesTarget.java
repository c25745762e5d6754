package org.shearline.tables.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shearline.model.CuttingTest;
import org.shearline.model.Material;
import org.shearline.model.ModelFactory;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Ids;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Libraries;
import org.shearline.tables.signal.Window;

/** Adds tests to one series of a project, and the materials that they name. */
public final class SeriesTarget {
    private final Project project;
    private final TestSeries series;
    private final Map<String, Material> materials = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private List<Material> starters;

    /**
     * A test that is not yet in a project.
     *
     * @param values by key, each a {@link Double} or a {@link String}
     */
    public record NewTest(Map<String, Object> values, Optional<String> material) {
        public static final NewTest EMPTY = new NewTest(Map.of(), Optional.empty());

        /** Copies the values, in their order. */
        public NewTest {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }

        /** This test with the forces of a record, and with where they came from. */
        public NewTest withForces(Map<String, Object> forces, Path record, Window window) {
            Map<String, Object> all = new LinkedHashMap<>(values);
            all.putAll(forces);
            all.put("record", record.getFileName() + ", " + window);
            return new NewTest(all, material);
        }
    }

    /** Takes the project's series of this name, or adds one that cites the file as its source. */
    public SeriesTarget(Project project, String name, Path source) {
        this(
                project,
                named(project.getSeries(), name).orElseGet(() -> newSeries(project, name, source)));
    }

    /** Takes a series that the project has. */
    public SeriesTarget(Project project, TestSeries series) {
        this.project = project;
        this.series = series;
    }

    /** A name for a series from this file that none of the project's has yet. */
    public static String freeName(Project project, Path source) {
        String stem = stem(source);
        String name = stem;
        for (int copy = 2; named(project.getSeries(), name).isPresent(); copy++) {
            name = stem + " (" + copy + ")";
        }
        return name;
    }

    /** The file's name with no folder and no extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The element of this name, whatever the letter case. */
    public static <T extends NamedElement> Optional<T> named(List<T> elements, String name) {
        return elements.stream()
                .filter(element -> name.strip().equalsIgnoreCase(element.getName()))
                .findFirst();
    }

    private static TestSeries newSeries(Project project, String name, Path source) {
        TestSeries series = ModelFactory.eINSTANCE.createTestSeries();
        series.setId(Ids.create(name));
        series.setName(name.strip());
        series.setSource(String.valueOf(source.getFileName()));
        project.getSeries().add(series);
        return series;
    }

    /** Adds the tests in one change, so that listeners hear of them once. */
    public void add(List<NewTest> tests) {
        List<CuttingTest> added = new ArrayList<>();
        for (NewTest each : tests) {
            CuttingTest test = ModelFactory.eINSTANCE.createCuttingTest();
            test.setId(Ids.create("test"));
            each.material().map(this::material).ifPresent(test::setMaterial);
            each.values()
                    .forEach(
                            (key, value) -> test.getParameters().add(Values.parameter(key, value)));
            added.add(test);
        }
        series.getTests().addAll(added);
    }

    public TestSeries series() {
        return series;
    }

    /** Says which materials were added to the project. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private Material material(String name) {
        return materials.computeIfAbsent(
                name.toLowerCase(Locale.ROOT),
                unused ->
                        named(Libraries.available(project, Material.class), name)
                                .orElseGet(() -> addMaterial(name)));
    }

    private Material addMaterial(String name) {
        if (starters == null) {
            starters = Examples.starterLibrary().getMaterials();
        }
        Optional<Material> starter = named(starters, name);
        Material material =
                starter.map(Ids::copy).orElseGet(ModelFactory.eINSTANCE::createMaterial);
        if (starter.isEmpty()) {
            material.setId(Ids.create(name));
            material.setName(name);
        }
        notes.add(
                "The material '"
                        + material.getName()
                        + (starter.isPresent()
                                ? "' was copied from the starter library"
                                : "' is in no library; it was added with no constants"));
        project.getMaterials().add(material);
        return material;
    }
}
