package org.shearline.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.model.CuttingTest;
import org.shearline.model.Element;
import org.shearline.model.Keyed;
import org.shearline.model.Material;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Parameter;
import org.shearline.model.Parameterized;
import org.shearline.model.content.Labels;
import org.shearline.model.content.PlainNumbers;
import org.shearline.model.content.Values;
import org.shearline.model.file.Format;
import org.shearline.model.file.Problem;

/** Holds the values of materials, tools, regimes, tests and calibrations against their limits. */
final class ValueCheck {

    private final List<Problem> problems;

    ValueCheck(List<Problem> problems) {
        this.problems = problems;
    }

    void check(EObject part) {
        if (!(part instanceof Parameterized element) || problems.size() > Validator.MAX_PROBLEMS) {
            return;
        }
        Map<String, Object> values = Values.of(element);
        Set<String> keys = new HashSet<>();
        for (EAttribute attribute : Values.attributes(element.eClass())) {
            String key = Values.key(attribute);
            if (values.containsKey(key)) {
                keys.add(key);
                problemWith(key, values.get(key))
                        .ifPresent(t -> report(element, element, attribute, t));
            }
        }
        for (Parameter parameter : element.getParameters()) {
            String key = parameter.getKey();
            problemWithKey(parameter, keys)
                    .or(() -> problemWith(key, withoutUncertainty(element, values.get(key))))
                    .ifPresent(t -> report(element, parameter, Literals.PARAMETER__VALUE, t));
        }
        if (element instanceof Material material) {
            checkMaterial(material);
        }
        if (problems.size() > Validator.MAX_PROBLEMS) {
            problems.add(
                    Problem.error(element, null, "Too many problems: the rest are not listed"));
        }
    }

    /** Whether the key is blank or among those seen, which it then joins. */
    static Optional<String> problemWithKey(Keyed keyed, Set<String> seen) {
        String key = keyed.getKey();
        if (key == null || key.isBlank()) {
            String kind = Format.tag(keyed.eContainingFeature());
            return Optional.of("one " + kind + " has no key");
        }
        return seen.add(key) ? Optional.empty() : Optional.of(key + " is given twice");
    }

    /** Why a value is impossible for a standard key; other keys are for their solvers to judge. */
    static Optional<String> problemWith(String key, Object value) {
        if (value == null) {
            return Optional.empty();
        }
        String hint = value instanceof String ? " with a decimal point and no unit" : "";
        return Quantities.find(key)
                .filter(Quantity::isNumber)
                .flatMap(quantity -> quantity.problemWith(value))
                .map(problem -> problem + hint);
    }

    /** A test's value may carry a standard uncertainty, as in {@code 1.98+-0.05}. */
    private static Object withoutUncertainty(Element element, Object value) {
        if (element instanceof CuttingTest && value instanceof String text) {
            String[] parts = text.split("\\+-", 2);
            OptionalDouble number = PlainNumbers.parse(parts[0]);
            if (parts.length == 2
                    && number.isPresent()
                    && PlainNumbers.parse(parts[1]).orElse(-1) >= 0) {
                return number.getAsDouble();
            }
        }
        return value;
    }

    private void checkMaterial(Material material) {
        if (material.isSetTensileStrength()
                && material.getTensileStrength() > 0
                && material.getYieldStrength() > material.getTensileStrength()) {
            problems.add(
                    Problem.warning(
                            material,
                            Literals.MATERIAL__YIELD_STRENGTH,
                            Labels.of(material)
                                    + ": "
                                    + Quantities.YIELD_STRENGTH.state(material.getYieldStrength())
                                    + " is above "
                                    + Quantities.TENSILE_STRENGTH.state(
                                            material.getTensileStrength())));
        }
    }

    private void report(Element element, EObject part, EStructuralFeature feature, String text) {
        problems.add(Problem.error(part, feature, Labels.of(element) + ": " + text));
    }
}
