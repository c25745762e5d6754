package org.shearline.cli.support;

import java.time.Duration;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.RunOptions;
import org.shearline.engine.uncertainty.MonteCarlo;
import picocli.CommandLine.Option;

/** How solvers are run. Mix it into each command that runs them. */
public final class RunFlags {
    private static final int MOST_THREADS = 256;
    private static final double SHORTEST_TIMEOUT_SECONDS = 0.001;
    private static final double LONGEST_TIMEOUT_SECONDS = 1e6;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many cores to use (default: all). Results do not depend on it.")
    private int threads = Math.min(MOST_THREADS, RunOptions.defaults().threads());

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Monte Carlo draws for each uncertain case (default: ${DEFAULT-VALUE}).")
    private int draws = RunOptions.DEFAULT_DRAWS;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of those draws (default: ${DEFAULT-VALUE}).")
    private long seed = RunOptions.DEFAULT_SEED;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Fail a case whose solver takes longer (default: ${DEFAULT-VALUE}).")
    private double timeout = RunOptions.DEFAULT_TIMEOUT_SECONDS;

    /** Refuses a value past its limits. */
    public RunOptions options() {
        require("--threads", threads, 1, MOST_THREADS);
        require("--draws", draws, MonteCarlo.FEWEST_DRAWS, MonteCarlo.MOST_DRAWS);
        require("--timeout", timeout, SHORTEST_TIMEOUT_SECONDS, LONGEST_TIMEOUT_SECONDS);
        return new RunOptions(
                threads, false, draws, seed, Duration.ofMillis((long) (timeout * 1e3)));
    }

    private static void require(String option, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new UsageException(
                    option
                            + " is "
                            + Numbers.exact(value)
                            + ", but it must be from "
                            + Numbers.exact(min)
                            + " to "
                            + Numbers.exact(max)
                            + ".");
        }
    }
}
