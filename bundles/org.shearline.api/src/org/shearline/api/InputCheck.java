package org.shearline.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds the values of a case against a solver's declared inputs. */
final class InputCheck {
    private InputCheck() {}

    static Inputs withDefaults(List<Input> defaulted, Inputs given) {
        if (defaulted.isEmpty()) {
            return given;
        }
        Map<String, Object> values = new LinkedHashMap<>(given.asMap());
        Inputs completed = new Inputs(values, given.wantsCurves());
        for (Input input : defaulted) {
            if (input.appliesTo(completed)) {
                values.putIfAbsent(input.key(), input.defaultValue().orElseThrow());
            }
        }
        return completed;
    }

    static List<Diagnostic> check(List<Input> declared, Inputs inputs) {
        List<Diagnostic> found = new ArrayList<>(0);
        for (Input input : declared) {
            Object value = inputs.value(input.key()).orElse(null);
            if (value != null) {
                checkValue(input, value, inputs, found);
            } else if (input.isRequired() && input.appliesTo(inputs)) {
                found.add(Diagnostic.error(InputException.MISSING, missing(input.quantity())));
            }
        }
        return found;
    }

    private static void checkValue(
            Input input, Object value, Inputs inputs, List<Diagnostic> found) {
        Quantity quantity = input.quantity();
        String problem = quantity.problemWith(value).orElse(null);
        if (problem != null) {
            found.add(Diagnostic.error(InputException.INVALID, problem));
        } else if (value instanceof Double number
                && !input.validity().contains(number)
                && input.appliesTo(inputs)) {
            found.add(
                    Diagnostic.warning(
                            "outside-range",
                            quantity.state(number)
                                    + " is outside the method's range, which is "
                                    + input.validity().describe(quantity.unit())));
        }
    }

    static String missing(Quantity quantity) {
        String unit = quantity.unit().symbol();
        String detail = unit.isEmpty() ? "" : ", " + unit;
        if (!quantity.choices().isEmpty()) {
            detail = ": " + String.join(", ", quantity.choices());
        }
        return quantity.key() + " is missing (" + quantity.label() + detail + ")";
    }
}
