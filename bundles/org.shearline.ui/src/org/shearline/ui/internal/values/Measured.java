package org.shearline.ui.internal.values;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;
import org.shearline.engine.Setting;
import org.shearline.model.content.Values;

/** A value of a test, which may carry its uncertainty as in {@code 1.98+-0.05}. */
public record Measured(Measure measure) {
    /** Stands between a value and its uncertainty. */
    public static final String PLUS_MINUS = "+-";

    /** A stored value in the unit shown. */
    public String show(Object stored) {
        return uncertain(stored)
                .map(
                        setting ->
                                measure.show(setting.values().get(0))
                                        + doubt(setting, measure::showDifference))
                .orElseGet(() -> measure.show(stored));
    }

    /** The stored value without its uncertainty. */
    public Object plain(Object stored) {
        return uncertain(stored).map(setting -> setting.values().get(0)).orElse(stored);
    }

    /** As {@link Measure#read}; a value with an uncertainty becomes text in the quantity's unit. */
    public Object read(String text) {
        if (!measure.quantity().isNumber() || !text.matches("(?s).*(\\+/?-|±).*")) {
            return measure.read(text);
        }
        Setting setting = Setting.parse(measure.quantity(), text, measure.unit());
        if (setting.values().size() != 1) {
            throw new ValueException("a test holds one value, as in 1.98+-0.05");
        }
        double value = (Double) measure.possible(setting.values().get(0));
        // A file holds a test's uncertainty as an amount, never as a percentage.
        double amount = Numbers.tidy(setting.spread().orElseThrow().of(value));
        return Values.text(value) + PLUS_MINUS + Values.text(amount);
    }

    /** The setting's uncertainty with its sign; empty if it has none. */
    static String doubt(Setting setting, DoubleFunction<String> absolute) {
        return setting.spread()
                .map(
                        spread ->
                                spread.relative()
                                        ? Numbers.exact(Numbers.tidy(spread.amount() * 100)) + "%"
                                        : absolute.apply(spread.amount()))
                .map(PLUS_MINUS::concat)
                .orElse("");
    }

    private Optional<Setting> uncertain(Object stored) {
        if (!(stored instanceof String text) || !measure.quantity().isNumber()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Setting.parse(measure.quantity(), text))
                    .filter(
                            setting ->
                                    setting.values().size() == 1 && setting.spread().isPresent());
        } catch (ValueException e) {
            return Optional.empty();
        }
    }
}
