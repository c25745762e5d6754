package org.shearline.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.engine.parallel.OrderedRun;
import org.shearline.engine.parallel.Work;
import org.shearline.engine.uncertainty.Interval;
import org.shearline.engine.uncertainty.MonteCarlo;

/**
 * Runs plans. A solver that throws, gives NaN or never returns fails only those cases. Every method
 * throws {@code CancellationException} when its {@link Progress} says so.
 */
public final class Runner {
    /** More results than this are streamed, not held in memory. */
    public static final int MOST_KEPT = 250_000;

    private static final int LONGEST_BATCH = 256;

    private Runner() {}

    /**
     * Runs every case and keeps the results.
     *
     * @throws PlanException if there are more than {@link #MOST_KEPT}
     */
    public static ResultSet run(Plan plan, RunOptions options, Progress progress) {
        requireKeepable(plan);
        List<CaseResult> results = new ArrayList<>((int) plan.size());
        stream(plan, options, progress, results::add);
        return new ResultSet(plan, results);
    }

    /** Refuses a plan with more cases than {@link #MOST_KEPT}. */
    public static void requireKeepable(Plan plan) {
        if (plan.size() > MOST_KEPT) {
            throw new PlanException(
                    String.format(
                            Locale.ROOT,
                            "There are %,d cases, but at most %,d can be held for charts, reports"
                                    + " and spreadsheets. Take fewer steps, or write CSV or JSON"
                                    + " from the command line.",
                            plan.size(),
                            MOST_KEPT));
        }
    }

    /** With the default options. */
    public static ResultSet run(Plan plan) {
        return run(plan, RunOptions.defaults(), Progress.NONE);
    }

    /** Hands each result to the sink, in order and on this thread, in constant memory. */
    public static void stream(
            Plan plan, RunOptions options, Progress progress, Consumer<CaseResult> sink) {
        stream(plan, options, progress, Function.identity(), sink);
    }

    /** As the other {@code stream}, but each result is first converted on its worker thread. */
    public static <T> void stream(
            Plan plan,
            RunOptions options,
            Progress progress,
            Function<CaseResult, T> convert,
            Consumer<T> sink) {
        int batch = plan.isUncertain() ? 1 : LONGEST_BATCH;
        new OrderedRun<>(
                        new Cases(plan, options, 0).map(convert),
                        options.threads(),
                        options.timeout())
                .run(plan.size(), batch, progress, sink);
    }

    /** Runs one case again, for its curves. */
    public static CaseResult detail(Plan plan, long index, RunOptions options, Progress progress) {
        List<CaseResult> result = new ArrayList<>(1);
        new OrderedRun<>(new Cases(plan, options.withCurves(true), index), 1, options.timeout())
                .run(1, 1, progress, result::add);
        return result.get(0);
    }

    private static final class Cases implements Work<CaseResult> {
        private final Plan plan;
        private final boolean curves;
        private final long first;
        private final MonteCarlo monteCarlo;

        Cases(Plan plan, RunOptions options, long first) {
            this.plan = plan;
            this.first = first;
            curves = options.curves();
            monteCarlo =
                    plan.isUncertain() && options.draws() > 0
                            ? new MonteCarlo(plan.descriptor(), options.draws(), options.seed())
                            : null;
        }

        @Override
        public CaseResult compute(long position, Runnable heartbeat) {
            Case source = plan.get(first + position);
            if (Evaluation.hasError(source.problems())) {
                return failed(source, source.problems());
            }
            Inputs inputs = source.inputs();
            Evaluation nominal =
                    Evaluation.of(plan, inputs.withCurves(curves)).with(source.problems());
            if (monteCarlo == null || nominal.isFailed() || source.spreads().isEmpty()) {
                return new CaseResult(source, nominal, Map.of());
            }
            Map<String, Interval> intervals =
                    monteCarlo.propagate(
                            source,
                            drawn -> {
                                heartbeat.run();
                                return Evaluation.of(plan, drawn);
                            });
            return new CaseResult(
                    source, nominal.with(MonteCarlo.warnings(nominal, intervals)), intervals);
        }

        @Override
        public CaseResult giveUp(long position, String code, String cause) {
            String message = "The solver " + plan.descriptor().id() + " " + cause;
            return failed(plan.get(first + position), List.of(Diagnostic.error(code, message)));
        }

        private CaseResult failed(Case source, List<Diagnostic> errors) {
            return new CaseResult(source, Evaluation.failed(plan.descriptor(), errors), Map.of());
        }
    }
}
