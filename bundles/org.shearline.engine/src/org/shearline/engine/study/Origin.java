package org.shearline.engine.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.shearline.api.Input;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.PlanException;
import org.shearline.model.CuttingTest;
import org.shearline.model.Keyed;
import org.shearline.model.Material;
import org.shearline.model.NamedElement;
import org.shearline.model.Study;
import org.shearline.model.Sweep;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;

/**
 * Where a study gets one of its inputs from.
 *
 * @param elements those that give it: materials, tools, a series, an override and so on
 * @param values each a Double in the input's unit or a String; of a long sweep, only its ends
 */
public record Origin(Kind kind, List<EObject> elements, List<Object> values) {
    private static final int MOST_VALUES_LISTED = 1000;

    /** From the weakest to the strongest. */
    public enum Kind {
        DEFAULT("Default"),
        MATERIAL("Material"),
        TOOL("Tool"),
        REGIME("Regime"),
        CALIBRATION("Calibration"),
        SERIES("Test series"),
        OVERRIDE("Set in the study"),
        SWEEP("Swept in the study");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** Copies the lists. */
    public Origin {
        elements = List.copyOf(elements);
        values = List.copyOf(values);
    }

    /** By key, for the inputs that have a value. It skips what is broken and never throws. */
    public static Map<String, Origin> of(Study study, SolverDescriptor solver) {
        Map<String, Origin> origins = new LinkedHashMap<>();
        for (Input input : solver.inputs()) {
            input.defaultValue()
                    .ifPresent(
                            value ->
                                    origins.put(
                                            input.key(),
                                            new Origin(Kind.DEFAULT, List.of(), List.of(value))));
        }
        TestSeries series = study.getSeries();
        List<CuttingTest> tests = series == null ? List.of() : series.getTests();
        origins.putAll(from(Kind.MATERIAL, materials(study, tests)));
        origins.putAll(from(Kind.TOOL, study.getTools()));
        origins.putAll(from(Kind.REGIME, Collections.singletonList(study.getRegime())));
        origins.putAll(from(Kind.CALIBRATION, Collections.singletonList(study.getCalibration())));
        from(Kind.SERIES, tests)
                .forEach(
                        (key, found) ->
                                origins.put(
                                        key,
                                        new Origin(Kind.SERIES, List.of(series), found.values)));
        for (Keyed keyed : StudySettings.of(study)) {
            addSetting(origins, keyed, solver);
        }
        origins.keySet().removeIf(key -> solver.input(key).isEmpty());
        return origins;
    }

    /** Such as "Tool Skiver", "3 tools" or "Swept in the study". */
    public String describe() {
        if (elements.isEmpty() || !(elements.get(0) instanceof NamedElement)) {
            return kind.words;
        }
        return elements.size() == 1
                ? Labels.of(elements.get(0))
                : elements.size() + " " + kind.words.toLowerCase(Locale.ROOT) + "s";
    }

    private static List<Material> materials(Study study, List<CuttingTest> tests) {
        List<Material> materials = new ArrayList<>();
        if (tests.isEmpty() || tests.stream().anyMatch(test -> test.getMaterial() == null)) {
            materials.addAll(study.getMaterials());
        }
        tests.stream()
                .map(CuttingTest::getMaterial)
                .filter(Objects::nonNull)
                .forEach(materials::add);
        return materials.stream().distinct().toList();
    }

    private static Map<String, Origin> from(Kind kind, List<? extends EObject> elements) {
        Map<String, Map<EObject, Object>> givers = new LinkedHashMap<>();
        for (EObject element : elements) {
            if (element != null && !element.eIsProxy()) {
                StudyPlans.values(element)
                        .forEach(
                                (key, value) ->
                                        givers.computeIfAbsent(key, k -> new LinkedHashMap<>())
                                                .put(element, value));
            }
        }
        Map<String, Origin> origins = new LinkedHashMap<>();
        givers.forEach(
                (key, given) -> {
                    List<Object> values = given.values().stream().distinct().toList();
                    origins.put(key, new Origin(kind, List.copyOf(given.keySet()), values));
                });
        return origins;
    }

    private static void addSetting(
            Map<String, Origin> origins, Keyed keyed, SolverDescriptor solver) {
        List<Object> values;
        try {
            values = StudySettings.read(keyed, solver).values();
        } catch (PlanException reportedByTheCheck) {
            return;
        }
        if (values.size() > MOST_VALUES_LISTED) {
            values = List.of(values.get(0), values.get(values.size() - 1));
        }
        if (!values.isEmpty()) {
            Kind kind = keyed instanceof Sweep || values.size() > 1 ? Kind.SWEEP : Kind.OVERRIDE;
            origins.put(keyed.getKey(), new Origin(kind, List.of(keyed), values));
        }
    }
}
