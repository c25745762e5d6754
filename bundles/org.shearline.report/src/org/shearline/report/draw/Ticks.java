package org.shearline.report.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Interval;

/** Round positions along an axis, with their labels. */
public final class Ticks {

    private static final double SPACING = 72;
    private static final double LEAST_DECADE_SPACING = 36;
    private static final double LEAST_CATEGORY_SPACING = 14;
    private static final int MOST_TICKS = 100;

    /**
     * One tick.
     *
     * @param value its position
     * @param label its text, or empty for a minor tick
     */
    public record Tick(double value, String label) {}

    private Ticks() {}

    /** The ticks of an axis that shows {@code range} over a length in pixels. */
    public static List<Tick> of(Axis axis, Interval range, double pixels) {
        if (axis.isCategorical()) {
            return categories(axis, pixels);
        }
        boolean spansDecade = axis.isLog() && range.max() >= 10 * range.min();
        return spansDecade ? decades(range, pixels) : linear(range, pixels);
    }

    /** One, two or five times a power of ten. */
    static double step(double length, double pixels) {
        double rough = length / Math.max(4.5, pixels / SPACING);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double leading = rough / power;
        return power * (leading < 1.5 ? 1 : leading < 3.5 ? 2 : leading < 7.5 ? 5 : 10);
    }

    private static List<Tick> linear(Interval range, double pixels) {
        double step = step(range.length(), pixels);
        if (!(step > 0)) {
            return List.of();
        }
        BigDecimal exactStep = BigDecimal.valueOf(step).round(new MathContext(1));
        double first = Math.ceil(range.min() / step - 1e-6);
        double count = Math.min(MOST_TICKS, Math.floor(range.max() / step + 1e-6) - first + 1);
        boolean plain = step >= 1e-5 && Math.max(-range.min(), range.max()) < 1e7;
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            BigDecimal value = exactStep.multiply(BigDecimal.valueOf((long) (first + i)));
            int decimals = Math.max(0, exactStep.stripTrailingZeros().scale());
            String label = plain ? Digits.plain(value.setScale(decimals)) : Digits.power(value);
            ticks.add(new Tick(value.doubleValue(), label));
        }
        return ticks;
    }

    private static List<Tick> decades(Interval range, double pixels) {
        double least = Math.log10(range.min());
        double greatest = Math.log10(range.max());
        double perDecade = pixels / (greatest - least);
        int stride = (int) Math.ceil(LEAST_DECADE_SPACING / perDecade);
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(least); decade <= greatest; decade++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                double value = BigDecimal.valueOf(digit, -decade).doubleValue();
                boolean inner =
                        (digit == 2 || digit == 5) && perDecade > 2.5 * LEAST_DECADE_SPACING;
                if (value >= range.min() && value <= range.max() && decade % stride == 0) {
                    ticks.add(new Tick(value, digit == 1 || inner ? Digits.of(value, 1) : ""));
                }
            }
        }
        return ticks;
    }

    private static List<Tick> categories(Axis axis, double pixels) {
        List<String> names = axis.categories();
        int stride = (int) Math.ceil(names.size() * LEAST_CATEGORY_SPACING / Math.max(1, pixels));
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < names.size(); i += stride) {
            ticks.add(new Tick(i, names.get(i)));
        }
        return ticks;
    }
}
