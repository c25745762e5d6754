package org.shearline.engine.uncertainty;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;

/**
 * Standard normal draws, one from the middle of each of as many equally likely strata. An input's
 * order of strata depends only on the seed and its key: so not on the thread, the case or the other
 * inputs, and a band along a sweep is smooth.
 */
final class LatinHypercube {
    private final long seed;
    private final double[] scores;
    private final Map<String, int[]> orders = new ConcurrentHashMap<>();

    LatinHypercube(int draws, long seed) {
        this.seed = seed;
        scores = new double[draws];
        for (int i = 0; i < draws; i++) {
            scores[i] = Math.sqrt(2) * Erf.erfInv((2.0 * i + 1) / draws - 1);
        }
    }

    int draws() {
        return scores.length;
    }

    /** For each draw, the stratum that this input takes. */
    int[] strata(String key) {
        return orders.computeIfAbsent(key, this::shuffled);
    }

    /** In standard deviations from the mean. */
    double score(int stratum) {
        return scores[stratum];
    }

    private int[] shuffled(String key) {
        int[] order = MathArrays.natural(scores.length);
        int[] seeds = {(int) (seed >>> Integer.SIZE), (int) seed, key.hashCode()};
        MathArrays.shuffle(order, new Well19937c(seeds));
        return order;
    }
}
