package org.shearline.mechanics.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The uncut thickness along the engaged edge, with its mean and its peak. */
public final class Thickness {
    /** Share of the gap between samples to which a peak is located. */
    private static final double PEAK_TOLERANCE = 1e-7;

    /** A peak that can lie no more than this share above the best sample is not sought. */
    private static final double PEAK_GAIN = 1e-8;

    private static final MaxEval MAX_EVALUATIONS = new MaxEval(500);

    private record Sample(double u, double value) {}

    private final Stock stock;
    private final double[] breaks;

    /** Every value that the quadrature asked for; they bracket the peak and any given level. */
    private final List<Sample> samples = new ArrayList<>();

    private final double mean;
    private final double max;

    Thickness(Stock stock) {
        this.stock = stock;
        breaks = stock.breaks();
        for (double u : breaks) {
            sample(u);
        }
        mean = Quadrature.over(this::sample, breaks) / length();
        samples.sort(Comparator.comparingDouble(Sample::u));
        max = findPeak();
    }

    /** The distance along the normal of the cut surface to where it leaves the section. */
    public double at(double u) {
        return stock.thickness(u);
    }

    /** The thickness as it appears on the rake face, normal to the edge. */
    public double onFaceAt(double u) {
        return stock.faceThickness(u);
    }

    /** The mean over arc length. */
    public double mean() {
        return mean;
    }

    public double max() {
        return max;
    }

    /** The ends of the engaged edge and, between them, every kink or jump of the thickness. */
    public double[] breaks() {
        return breaks.clone();
    }

    /** The share of the engaged length, 0 to 1, on which the thickness is below a level. */
    public double shareBelow(double level) {
        if (level > max) {
            return 1;
        }
        double below = 0;
        for (int i = 1; i < samples.size(); i++) {
            Sample from = samples.get(i - 1);
            Sample to = samples.get(i);
            if (from.value() < level && to.value() < level) {
                below += to.u() - from.u();
            } else if (from.value() < level || to.value() < level) {
                double crossing = Roots.between(u -> at(u) - level, from.u(), to.u());
                below += from.value() < level ? crossing - from.u() : to.u() - crossing;
            }
        }
        return Math.min(1, below / length());
    }

    private double length() {
        return breaks[breaks.length - 1] - breaks[0];
    }

    private double sample(double u) {
        double value = at(u);
        samples.add(new Sample(u, value));
        return value;
    }

    private double findPeak() {
        int best = 0;
        for (int i = 1; i < samples.size(); i++) {
            if (samples.get(i).value() > samples.get(best).value()) {
                best = i;
            }
        }
        Sample top = samples.get(best);
        Sample peak = top;
        for (int neighbour = best - 1; neighbour <= best + 1; neighbour += 2) {
            if (neighbour >= 0 && neighbour < samples.size()) {
                Sample found = climb(top, samples.get(neighbour));
                peak = found.value() > peak.value() ? found : peak;
            }
        }
        if (peak.value() > top.value()) {
            samples.add(peak.u() > top.u() ? best + 1 : best, peak);
        }
        return peak.value();
    }

    /** Most peaks are kinks, which are samples already; one probe tells if this one is not. */
    private Sample climb(Sample top, Sample neighbour) {
        double gap = neighbour.u() - top.u();
        double share = Math.sqrt(PEAK_GAIN);
        double probe = top.u() + share * gap;
        if (at(probe) - top.value() <= share * PEAK_GAIN * top.value()) {
            return top;
        }
        var found =
                new BrentOptimizer(PEAK_TOLERANCE, PEAK_TOLERANCE)
                        .optimize(
                                MAX_EVALUATIONS,
                                new UnivariateObjectiveFunction(part -> at(top.u() + part * gap)),
                                GoalType.MAXIMIZE,
                                new SearchInterval(0, 1, share));
        return new Sample(top.u() + found.getPoint() * gap, found.getValue());
    }
}
