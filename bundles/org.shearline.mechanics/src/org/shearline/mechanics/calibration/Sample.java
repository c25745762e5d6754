package org.shearline.mechanics.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The value that one test gives for the quantity being fitted. */
record Sample(Trial trial, double value) {
    /** The tests that have a value. */
    static List<Sample> of(List<Trial> trials, Function<Measurement, OptionalDouble> value) {
        List<Sample> samples = new ArrayList<>(trials.size());
        for (Trial trial : trials) {
            value.apply(trial.measured()).ifPresent(found -> samples.add(new Sample(trial, found)));
        }
        return samples;
    }

    static List<Trial> trials(List<Sample> samples) {
        return samples.stream().map(Sample::trial).toList();
    }

    Condition condition() {
        return trial.condition();
    }
}
