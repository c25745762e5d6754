import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Solver;
import org.shearline.engine.calibration.ForceFit;
import org.shearline.report.figure.Points;

/** One method on one set. The points are measured against calculated; no answer is no point. */
record Comparison(String tests, String method, Quantity quantity, int measured, Points points) {
    static Comparison of(
            MeasuredSet tests,
            String method,
            Quantity output,
            Solver solver,
            Function<Inputs, Inputs> settings) {
        return of(
                tests,
                method,
                output,
                measuredValue(output),
                test -> solve(solver, output, settings.apply(test)));
    }

    static Comparison of(
            MeasuredSet tests,
            String method,
            Quantity quantity,
            Function<Inputs, OptionalDouble> measured,
            Function<Inputs, OptionalDouble> calculated) {
        List<Inputs> known =
                tests.all().stream().filter(test -> measured.apply(test).isPresent()).toList();
        Points.Builder points = Points.builder();
        known.forEach(
                test ->
                        calculated
                                .apply(test)
                                .ifPresent(
                                        value ->
                                                points.add(
                                                        measured.apply(test).orElseThrow(),
                                                        value)));
        return new Comparison(tests.name(), method, quantity, known.size(), points.build());
    }

    static Comparison of(MeasuredSet tests, String method, ForceFit fit) {
        Points.Builder points = Points.builder();
        fit.points().forEach(point -> points.add(point.measured(), point.leftOut()));
        return new Comparison(
                tests.name(), method, fit.force(), tests.all().size(), points.build());
    }

    static OptionalDouble solve(Solver solver, Quantity output, Inputs test) {
        try {
            return solver.solve(solver.descriptor().withDefaults(test)).value(output.key());
        } catch (InputException e) {
            return OptionalDouble.empty();
        }
    }

    static Function<Inputs, OptionalDouble> measuredValue(Quantity output) {
        return test ->
                test.optionalNumber(Quantities.find("measured_" + output.key()).orElseThrow());
    }
}
