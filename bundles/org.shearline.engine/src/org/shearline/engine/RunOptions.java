package org.shearline.engine;

import java.time.Duration;

/**
 * How to run a plan.
 *
 * @param curves whether each case is asked for its curves
 * @param draws of the Monte Carlo method, for each case with an uncertain input; 0 for none
 * @param timeout after which one call of the solver is given up
 */
public record RunOptions(int threads, boolean curves, int draws, long seed, Duration timeout) {
    public static final int DEFAULT_DRAWS = 2000;
    public static final int DEFAULT_SEED = 1;
    public static final int DEFAULT_TIMEOUT_SECONDS = 30;

    /** Every core, and no curves. */
    public static RunOptions defaults() {
        return new RunOptions(
                Runtime.getRuntime().availableProcessors(),
                false,
                DEFAULT_DRAWS,
                DEFAULT_SEED,
                Duration.ofSeconds(DEFAULT_TIMEOUT_SECONDS));
    }

    public RunOptions withCurves(boolean wanted) {
        return new RunOptions(threads, wanted, draws, seed, timeout);
    }

    public RunOptions withThreads(int count) {
        return new RunOptions(count, curves, draws, seed, timeout);
    }

    public RunOptions withDraws(int count) {
        return new RunOptions(threads, curves, count, seed, timeout);
    }

    public RunOptions withTimeout(Duration limit) {
        return new RunOptions(threads, curves, draws, seed, limit);
    }
}
