package org.shearline.engine.optimization;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.Diagnostic;
import org.shearline.engine.Case;
import org.shearline.engine.Progress;
import org.shearline.engine.RunOptions;
import org.shearline.engine.parallel.OrderedRun;
import org.shearline.engine.parallel.Work;

/** Solves optimisation problems. The same problem always gives the same answer. */
public final class Optimizer {
    private Optimizer() {}

    /** An optimum for each case of a problem's plan, in its order. */
    public record Outcome(OptimizationProblem problem, List<Optimum> optima) {
        /** Copies the list. */
        public Outcome {
            optima = List.copyOf(optima);
        }

        /** The best of all the cases. */
        public Optimum best() {
            return optima.stream().reduce((a, b) -> b.beats(a) ? b : a).orElseThrow();
        }
    }

    /** Throws {@code CancellationException} when the progress says so. */
    public static Outcome optimize(
            OptimizationProblem problem, RunOptions options, Progress progress) {
        List<Optimum> optima = new ArrayList<>();
        new OrderedRun<>(new Searches(problem), options.threads(), options.timeout())
                .run(problem.plan().size(), 1, progress, optima::add);
        return new Outcome(problem, optima);
    }

    private record Searches(OptimizationProblem problem) implements Work<Optimum> {
        @Override
        public Optimum compute(long position, Runnable heartbeat) {
            Case source = problem.plan().get(position);
            if (source.problems().stream().anyMatch(Diagnostic::isError)) {
                return new Optimum(problem, source, source.problems());
            }
            return new Optimum(
                    problem, source, new Search(problem, source.inputs(), heartbeat).run());
        }

        @Override
        public Optimum giveUp(long position, String code, String cause) {
            Diagnostic error = Diagnostic.error(code, "The solver " + cause);
            return new Optimum(problem, problem.plan().get(position), List.of(error));
        }
    }
}
