package org.shearline.mechanics.calibration;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits laws, and judges each by what it predicts for cutting conditions that it has not seen. */
public final class CrossValidation {
    /** With more conditions than this, several whole ones are left out at a time. */
    private static final int MOST_FOLDS = 100;

    /** A series of more tests than this is judged just as well, and far sooner, in ten folds. */
    private static final int LARGE_SERIES = 1000;

    private static final int FOLDS_OF_LARGE_SERIES = 10;

    /** A law must be better than a simpler one by 0.01 percentage points to be preferred. */
    private static final double LEAST_GAIN = 1e-4;

    private final Runnable checkpoint;

    /** The checkpoint runs before each fit, and may throw to cancel. */
    public CrossValidation(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** Where the thrust forces do not fit the law, it is fitted to the cutting force alone. */
    public LawFit assess(Law law, List<Trial> trials) throws UnfittableException {
        try {
            return assess(law, trials, Optional.empty());
        } catch (UnfittableException e) {
            if (law.thrustConstants().isEmpty()) {
                throw e;
            }
            return assess(law, withoutThrust(trials), Optional.of(e.getMessage()));
        }
    }

    /** By rising error; among equals, in the order given. */
    public static List<LawFit> rank(List<LawFit> fits) {
        List<LawFit> remaining = new ArrayList<>(fits);
        List<LawFit> ranked = new ArrayList<>();
        while (!remaining.isEmpty()) {
            LawFit best = least(remaining, LawFit::error).orElseThrow();
            remaining.remove(best);
            ranked.add(best);
        }
        return ranked;
    }

    /**
     * The error of the whole procedure: for each left-out condition the law too is chosen without
     * it. Picking the best of several laws flatters that law's own error; this figure is free of
     * it. Empty where the conditions that remain are too few to choose a law by.
     */
    public OptionalDouble nestedError(List<Law> laws, List<Trial> trials) {
        double sum = 0;
        for (List<Trial> fold : folds(trials)) {
            List<Trial> rest = others(trials, fold);
            List<Candidate> candidates = new ArrayList<>();
            for (Law law : laws) {
                candidate(law, law.thrustConstants().isEmpty() ? rest : withoutThrust(rest), fold)
                        .ifPresent(candidates::add);
            }
            Optional<Candidate> chosen = least(candidates, Candidate::innerError);
            if (chosen.isEmpty()) {
                return OptionalDouble.empty();
            }
            sum += chosen.get().outerError() * fold.size();
        }
        return OptionalDouble.of(sum / trials.size());
    }

    private record Candidate(double innerError, double outerError) {}

    private Optional<Candidate> candidate(Law law, List<Trial> known, List<Trial> unknown) {
        try {
            List<Prediction> predicted = predict(law, verified(law, known), unknown);
            return Optional.of(
                    new Candidate(error(known, leftOut(law, known)), error(unknown, predicted)));
        } catch (UnfittableException e) {
            return Optional.empty();
        }
    }

    private LawFit assess(Law law, List<Trial> trials, Optional<String> withoutThrust)
            throws UnfittableException {
        List<Regression> regressions = verified(law, trials);
        List<Prediction> fitted = predict(law, regressions, trials);
        List<Prediction> leftOut;
        try {
            leftOut = leftOut(law, trials);
        } catch (UnfittableException e) {
            throw new UnfittableException("with one condition left out, " + e.getMessage());
        }
        return new LawFit(
                law,
                regressions.stream()
                        .flatMap(regression -> regression.estimates().stream())
                        .toList(),
                fitted,
                leftOut,
                error(trials, leftOut),
                regressions.stream().flatMap(regression -> regression.outliers().stream()).toList(),
                withoutThrust);
    }

    private List<Regression> verified(Law law, List<Trial> trials) throws UnfittableException {
        checkpoint.run();
        List<Regression> regressions = law.fit(trials);
        for (Regression regression : regressions) {
            regression.verify();
        }
        return regressions;
    }

    private List<Prediction> leftOut(Law law, List<Trial> trials) throws UnfittableException {
        Map<Integer, Prediction> byIndex = new HashMap<>();
        for (List<Trial> fold : folds(trials)) {
            checkpoint.run();
            List<Prediction> predicted = predict(law, law.fit(others(trials, fold)), fold);
            for (int i = 0; i < fold.size(); i++) {
                byIndex.put(fold.get(i).index(), predicted.get(i));
            }
        }
        return trials.stream().map(trial -> byIndex.get(trial.index())).toList();
    }

    private static List<Prediction> predict(
            Law law, List<Regression> regressions, List<Trial> trials) throws UnfittableException {
        Map<String, Double> constants = Regression.constants(regressions);
        List<Prediction> predictions = new ArrayList<>();
        for (Trial trial : trials) {
            predictions.add(
                    law.predict(constants, trial.condition())
                            .orElseThrow(
                                    () ->
                                            new UnfittableException(
                                                    "it predicts no possible cut for some test")));
        }
        return predictions;
    }

    private static double error(List<Trial> trials, List<Prediction> predictions) {
        return IntStream.range(0, trials.size())
                .mapToDouble(
                        i -> {
                            Measurement test = trials.get(i).measured();
                            return abs(
                                    predictions.get(i).cuttingForce(test.condition().thickness())
                                                    / test.cutting()
                                            - 1);
                        })
                .average()
                .orElseThrow();
    }

    private static <T> Optional<T> least(List<T> candidates, ToDoubleFunction<T> error) {
        return candidates.stream()
                .reduce(
                        (best, next) ->
                                error.applyAsDouble(next) < error.applyAsDouble(best) - LEAST_GAIN
                                        ? next
                                        : best);
    }

    private static List<List<Trial>> folds(List<Trial> trials) {
        return List.copyOf(
                trials.stream()
                        .collect(
                                Collectors.groupingBy(
                                        trial -> fold(trial, trials),
                                        TreeMap::new,
                                        Collectors.toList()))
                        .values());
    }

    private static List<Trial> others(List<Trial> trials, List<Trial> fold) {
        int leftOut = fold(fold.get(0), trials);
        return trials.stream().filter(trial -> fold(trial, trials) != leftOut).toList();
    }

    private static int fold(Trial trial, List<Trial> series) {
        return trial.group() % (series.size() > LARGE_SERIES ? FOLDS_OF_LARGE_SERIES : MOST_FOLDS);
    }

    private static List<Trial> withoutThrust(List<Trial> trials) {
        return trials.stream().map(Trial::withoutThrust).toList();
    }
}
