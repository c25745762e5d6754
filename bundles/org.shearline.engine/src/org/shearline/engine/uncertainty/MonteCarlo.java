package org.shearline.engine.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.shearline.api.Diagnostic;
import org.shearline.api.Inputs;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.Case;
import org.shearline.engine.Evaluation;

/** Solves a case many times, with its uncertain inputs drawn independently from normal laws. */
public final class MonteCarlo {
    public static final int FEWEST_DRAWS = 100;
    public static final int MOST_DRAWS = 100_000;

    /** With more unresolved draws than the interval leaves out, it is no 95 % interval. */
    private static final double TOLERATED_UNRESOLVED = 0.05;

    private static final int MOST_OUTPUTS_NAMED = 3;

    private final SolverDescriptor solver;
    private final LatinHypercube design;

    public MonteCarlo(SolverDescriptor solver, int draws, long seed) {
        this.solver = solver;
        design = new LatinHypercube(draws, seed);
    }

    /** An interval for each output that some draw resolved. Safe on several threads at once. */
    public Map<String, Interval> propagate(Case source, Function<Inputs, Evaluation> solve) {
        Map<String, int[]> strata = new LinkedHashMap<>();
        source.spreads().keySet().forEach(key -> strata.put(key, design.strata(key)));
        List<Sample> samples = new ArrayList<>();
        solver.outputs().forEach(output -> samples.add(new Sample(design.draws())));
        for (int draw = 0; draw < design.draws(); draw++) {
            Evaluation evaluation = solve.apply(drawn(source, strata, draw));
            for (int output = 0; output < samples.size(); output++) {
                samples.get(output).add(draw, evaluation.output(output));
            }
        }
        Map<String, Interval> intervals = new LinkedHashMap<>();
        for (int output = 0; output < samples.size(); output++) {
            String key = solver.outputs().get(output).key();
            samples.get(output).interval(strata).ifPresent(found -> intervals.put(key, found));
        }
        return intervals;
    }

    private Inputs drawn(Case source, Map<String, int[]> strata, int draw) {
        Map<String, Object> values = new LinkedHashMap<>(source.inputs().asMap());
        strata.forEach(
                (key, order) -> {
                    double nominal = (Double) values.get(key);
                    double deviation = source.spreads().get(key).of(nominal);
                    values.put(key, nominal + deviation * design.score(order[draw]));
                });
        return Inputs.of(values);
    }

    /** Warns of outputs that have a value although many draws gave none. */
    public static List<Diagnostic> warnings(Evaluation nominal, Map<String, Interval> intervals) {
        List<String> doubtful = new ArrayList<>();
        double worst = 0;
        for (Map.Entry<String, Interval> entry : intervals.entrySet()) {
            double unresolved = entry.getValue().unresolved();
            if (unresolved > TOLERATED_UNRESOLVED && nominal.output(entry.getKey()).isPresent()) {
                doubtful.add(entry.getKey());
                worst = Math.max(worst, unresolved);
            }
        }
        if (doubtful.isEmpty()) {
            return List.of();
        }
        String named =
                doubtful.size() > MOST_OUTPUTS_NAMED
                        ? "several outputs"
                        : String.join(", ", doubtful);
        return List.of(
                Diagnostic.warning(
                        "draws-unresolved",
                        "Within the inputs' uncertainty, "
                                + Numbers.brief(100 * worst, 2)
                                + " % of the draws give no value of "
                                + named
                                + ". The intervals cover only the other draws."));
    }
}
