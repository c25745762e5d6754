package org.shearline.mechanics.calibration;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A positive quantity as scale·h^(−m)·(v/100)^p·exp(g·γ), fitted in logarithms.
 *
 * @param exponents m, p and g, or only the first few, in the order of the factors
 */
record PowerRelation(String quantity, Constant scale, List<Constant> exponents) {
    private static final List<Factor> FACTORS = List.of(Factor.values());

    /** With all three exponents, and keys that start with the prefix. */
    static PowerRelation named(String quantity, String prefix, String symbol, String unit) {
        String of = " of the " + quantity;
        return new PowerRelation(
                quantity,
                Constant.positive(prefix + "_scale", symbol + "1", "Scale" + of, unit),
                List.of(
                        Constant.any(
                                prefix + "_thickness_exponent",
                                "m" + symbol,
                                "Thickness exponent" + of,
                                ""),
                        Constant.any(
                                prefix + "_speed_exponent",
                                "p" + symbol,
                                "Speed exponent" + of,
                                ""),
                        Constant.any(
                                prefix + "_rake_factor", "g" + symbol, "Rake factor" + of, "1/°")));
    }

    List<Constant> constants() {
        return Stream.concat(Stream.of(scale), exponents.stream()).toList();
    }

    double value(Map<String, Double> constants, Condition at) {
        double exponent = 0;
        for (int i = 0; i < exponents.size(); i++) {
            exponent += exponents.get(i).in(constants) * FACTORS.get(i).coordinate(at);
        }
        return scale.in(constants) * exp(exponent);
    }

    Regression fit(List<Sample> samples) throws UnfittableException {
        if (samples.isEmpty()) {
            throw new UnfittableException("no test gives the " + quantity);
        }
        if (!samples.stream().allMatch(sample -> sample.value() > 0)) {
            throw new UnfittableException("the " + quantity + " is not positive in every test");
        }
        List<Factor> factors =
                Design.separable(Sample.trials(samples), FACTORS.subList(0, exponents.size()));
        List<Constant> free = new ArrayList<>(List.of(scale));
        factors.forEach(factor -> free.add(exponents.get(factor.ordinal())));
        LeastSquares.Model model =
                (parameters, sample, gradient) -> {
                    gradient[0] = 1;
                    double miss = parameters[0] - log(sample.value());
                    for (int i = 1; i < parameters.length; i++) {
                        gradient[i] = factors.get(i - 1).coordinate(sample.condition());
                        miss += parameters[i] * gradient[i];
                    }
                    return miss;
                };
        return new Regression(
                quantity,
                samples,
                Regression.zeros(constants()),
                free,
                true,
                LeastSquares.solve(samples, new double[free.size()], model));
    }
}
