package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shearline.api.Quantity;
import org.shearline.engine.CaseResult;
import org.shearline.report.draw.Digits;

/** What all cases were given under one key, with the distinct values numbered as they appear. */
final class Column {

    private static final String ABSENT = "";
    private static final int DIGITS = 4;

    private final String key;
    private final Quantity quantity;
    private final List<Object> levels = new ArrayList<>();
    private final int[] levelOfCase;
    private final boolean numeric;

    Column(String key, Quantity quantity, List<CaseResult> cases) {
        this.key = key;
        this.quantity = quantity;
        levelOfCase = new int[cases.size()];
        Map<Object, Integer> numbers = new HashMap<>();
        for (int i = 0; i < levelOfCase.length; i++) {
            Object value = cases.get(i).source().value(key).orElse(ABSENT);
            Integer known = numbers.putIfAbsent(value, levels.size());
            levelOfCase[i] = known == null ? levels.size() : known;
            if (known == null) {
                levels.add(value);
            }
        }
        numeric =
                levels.stream().allMatch(level -> level instanceof Double || ABSENT.equals(level));
    }

    String key() {
        return key;
    }

    Quantity quantity() {
        return quantity;
    }

    boolean isNumeric() {
        return numeric;
    }

    int levelCount() {
        return levels.size();
    }

    int level(int caseIndex) {
        return levelOfCase[caseIndex];
    }

    /** NaN where the case has no number. */
    double number(int caseIndex) {
        return levels.get(level(caseIndex)) instanceof Double number ? number : Double.NaN;
    }

    /** A name as it is, and a number as in "γ = 10°". */
    String describe(int caseIndex, Display display) {
        Object value = levels.get(level(caseIndex));
        String name = quantity.symbol().isEmpty() ? quantity.label() : quantity.symbol();
        if (value instanceof Double number && Double.isFinite(number)) {
            double shown = display.value(quantity.unit(), number);
            String unit = display.unit(quantity.unit()).symbol();
            return name + " = " + Digits.withUnit(shown, DIGITS, unit);
        }
        return ABSENT.equals(value) ? name + " not given" : value.toString();
    }
}
