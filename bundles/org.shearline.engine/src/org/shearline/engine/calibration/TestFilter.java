package org.shearline.engine.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;
import org.shearline.engine.Suggestions;
import org.shearline.model.content.Values;

/** Selects tests by a rule such as {@code speed>=70} or {@code material=Steel 10}. */
public final class TestFilter {
    private static final Pattern RULE =
            Pattern.compile("([^<>=!]+)(<=|>=|!=|<|>|==?)([^<>=].*)", Pattern.DOTALL);

    private final String key;
    private final String operator;
    private final String operand;
    private final Optional<Quantity> quantity;

    private TestFilter(String key, String operator, String operand) {
        this.key = key;
        this.operator = operator;
        this.operand = operand;
        quantity = Quantities.find(key.toLowerCase(Locale.ROOT)).filter(Quantity::isNumber);
    }

    /** The tests that pass every rule. One that lacks the value passes only {@code !=}. */
    public static List<TestRecord> apply(List<String> rules, List<TestRecord> tests)
            throws CalibrationException {
        List<TestRecord> kept = tests;
        for (String rule : rules) {
            kept = kept.stream().filter(parse(rule, tests)::passes).toList();
            if (kept.isEmpty()) {
                throw new CalibrationException("No test is left after the rule '" + rule + "'.");
            }
        }
        return kept;
    }

    private static TestFilter parse(String rule, List<TestRecord> tests)
            throws CalibrationException {
        Matcher parts = RULE.matcher(rule.strip());
        if (!parts.matches()) {
            throw new CalibrationException(
                    "'"
                            + rule
                            + "' is no rule. Write a key, one of < <= = != >= >, and a value, as in speed>=70.");
        }
        TestFilter filter =
                new TestFilter(parts.group(1).strip(), parts.group(2), parts.group(3).strip());
        if (tests.stream().noneMatch(test -> test.value(filter.key).isPresent())) {
            List<String> known =
                    tests.stream()
                            .flatMap(test -> test.values().keySet().stream())
                            .distinct()
                            .toList();
            throw new CalibrationException(
                    "No test has a value '"
                            + filter.key
                            + "'."
                            + Suggestions.didYouMean(filter.key, known)
                            + " They have: "
                            + String.join(", ", known)
                            + ".");
        }
        if (filter.quantity.isPresent() || !filter.operator.matches("[!=]?=")) {
            try {
                filter.number(filter.operand);
            } catch (ValueException e) {
                throw new CalibrationException(
                        "In the rule '" + rule + "': " + e.getMessage() + ".");
            }
        }
        return filter;
    }

    private boolean passes(TestRecord test) {
        Optional<Object> value = test.value(key);
        if (value.isEmpty()) {
            // A test that could not be read stays, so that it is reported.
            return "!=".equals(operator) || !test.problems().isEmpty();
        }
        String text = Values.text(value.get()).strip();
        try {
            double number =
                    quantity.isPresent()
                            ? test.number(quantity.get()).orElseGet(() -> number(text))
                            : number(text);
            return holds(
                    Double.compare(
                            Numbers.tidy(number) + 0.0, Numbers.tidy(number(operand)) + 0.0));
        } catch (ValueException e) {
            return quantity.isPresent()
                    || operator.matches("[!=]?=") && holds(text.compareToIgnoreCase(operand));
        }
    }

    private double number(String text) {
        return Numbers.parse(text, quantity.map(Quantity::unit).orElse(Units.NONE));
    }

    private boolean holds(int comparison) {
        return switch (operator) {
            case "<" -> comparison < 0;
            case "<=" -> comparison <= 0;
            case ">" -> comparison > 0;
            case ">=" -> comparison >= 0;
            case "!=" -> comparison != 0;
            default -> comparison == 0;
        };
    }
}
