package org.shearline.engine;

import java.util.AbstractList;
import java.util.Objects;
import org.shearline.api.unit.Numbers;

/** Evenly spaced numbers from one end to the other, computed when asked for. */
final class EvenSteps extends AbstractList<Object> {
    private final double from;
    private final double to;
    private final int count;

    EvenSteps(double from, double to, int count) {
        this.from = from;
        this.to = to;
        this.count = count;
    }

    @Override
    public Object get(int index) {
        Objects.checkIndex(index, count);
        if (index == 0 || index == count - 1) {
            return index == 0 ? from : to;
        }
        double share = (double) index / (count - 1);
        double value = from * (1 - share) + to * share;
        // A step that should be zero must be zero: solvers branch on the sign of an angle.
        double noise = 1e-14 * Math.max(Math.abs(from), Math.abs(to));
        return Math.abs(value) < noise ? 0.0 : withoutNoise(value, noise);
    }

    private static double withoutNoise(double value, double noise) {
        double shift = Math.pow(10, -Math.ceil(Math.log10(noise)));
        return shift >= 1 && shift <= 1e22 ? Math.rint(value * shift) / shift : Numbers.tidy(value);
    }

    @Override
    public int size() {
        return count;
    }
}
