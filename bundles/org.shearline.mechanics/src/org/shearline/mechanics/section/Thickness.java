package org.shearline.mechanics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** Share of the length by which a sample stands off a break, clear of its rounding. */
    private static final double STAND_OFF = 3e-8;

    private static final int MAX_PASSES = 3;
    private static final MaxEval MAX_EVALUATIONS = new MaxEval(500);

    private static final Comparator<Sample> BY_PLACE = Comparator.comparingDouble(Sample::u);

    private record Sample(double u, double value, Stock.Part part) {}

    private final Stock stock;
    private double[] breaks;

    /** Every value that the quadrature asked for; they bracket the peak and any given level. */
    private final List<Sample> samples = new ArrayList<>();

    private double mean;
    private final double max;

    Thickness(Stock stock) {
        this.stock = stock;
        breaks = stock.kinks();
        mean = integrate();
        for (int pass = 0; pass < MAX_PASSES && addJumps(); pass++) {
            mean = integrate();
        }
        max = findPeak();
    }

    /** The distance along the normal of the cut surface to where it leaves the section. */
    public double at(double u) {
        return stock.alongNormal(u).distance();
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
        Stock.Hit hit = stock.alongNormal(u);
        samples.add(new Sample(u, hit.distance(), hit.part()));
        return hit.distance();
    }

    private double integrate() {
        samples.clear();
        double standOff = STAND_OFF * length();
        sample(breaks[0]);
        for (int i = 1; i < breaks.length; i++) {
            // The peak may be one side of a jump.
            sample(breaks[i - 1] + standOff);
            sample(breaks[i] - standOff);
            sample(breaks[i]);
        }
        double integral = Quadrature.over(this::sample, breaks);
        samples.sort(BY_PLACE);
        return integral / length();
    }

    /**
     * The thickness jumps where a normal grazes the previous pass. That shows as two samples on
     * different parts of the boundary with no break between them.
     */
    private boolean addJumps() {
        List<Double> found = new ArrayList<>();
        for (int i = 1; i < samples.size(); i++) {
            Sample from = samples.get(i - 1);
            Sample to = samples.get(i);
            if (from.part() != to.part() && !isBreak(from) && !isBreak(to)) {
                found.add(stock.leaves(from.part(), from.u(), to.u()));
            }
        }
        int before = breaks.length;
        if (!found.isEmpty()) {
            Arrays.stream(breaks).forEach(found::add);
            breaks = Breaks.within(breaks[0], breaks[before - 1], found);
        }
        return breaks.length > before;
    }

    private boolean isBreak(Sample sample) {
        return Arrays.binarySearch(breaks, sample.u()) >= 0;
    }

    /** Climbs every crest among the samples: a flat-topped section can have two of one height. */
    private double findPeak() {
        List<Sample> peaks = new ArrayList<>();
        double highest = 0;
        for (int i = 0; i < samples.size(); i++) {
            Sample top = samples.get(i);
            Sample before = samples.get(Math.max(0, i - 1));
            Sample after = samples.get(Math.min(samples.size() - 1, i + 1));
            highest = Math.max(highest, top.value());
            if (top.value() >= Math.max(before.value(), after.value())) {
                climb(top, before).ifPresent(peaks::add);
                climb(top, after).ifPresent(peaks::add);
            }
        }
        for (Sample peak : peaks) {
            highest = Math.max(highest, peak.value());
            samples.add(peak);
        }
        samples.sort(BY_PLACE);
        return highest;
    }

    /** Most peaks are kinks, which are samples already; one probe tells if this is another. */
    private Optional<Sample> climb(Sample top, Sample neighbour) {
        double gap = neighbour.u() - top.u();
        double share = Math.sqrt(PEAK_GAIN);
        double probe = top.u() + share * gap;
        if (Math.abs(gap) <= 2 * STAND_OFF * length()
                || at(probe) - top.value() <= share * PEAK_GAIN * top.value()) {
            return Optional.empty();
        }
        var found =
                new BrentOptimizer(PEAK_TOLERANCE, PEAK_TOLERANCE)
                        .optimize(
                                MAX_EVALUATIONS,
                                new UnivariateObjectiveFunction(part -> at(top.u() + part * gap)),
                                GoalType.MAXIMIZE,
                                new SearchInterval(0, 1, share));
        return Optional.of(
                new Sample(top.u() + found.getPoint() * gap, found.getValue(), top.part()));
    }
}
