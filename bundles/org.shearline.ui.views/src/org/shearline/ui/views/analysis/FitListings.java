package org.shearline.ui.views.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.shearline.api.Diagnostic;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Units;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.FittedConstant;
import org.shearline.engine.calibration.ForceFit;
import org.shearline.engine.calibration.ForceFit.Point;
import org.shearline.engine.calibration.LawResult;
import org.shearline.engine.calibration.OrthogonalTest;

/** The tables of a calibration. */
final class FitListings {
    private static final List<Diagnostic> OUTLIER =
            List.of(
                    Diagnostic.warning(
                            "outlier", "This test lies far from the law. It is kept; check it."));

    private FitListings() {}

    /** The best first. Selecting a law shows it. */
    static Listing laws(CalibrationResult result) {
        List<LawResult> laws = result.laws();
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("Law", row -> laws.get(row).name()));
        int forces = laws.stream().mapToInt(law -> law.forces().size()).max().orElse(0);
        for (int i = 0; i < forces; i++) {
            int force = i;
            IntFunction<Optional<ForceFit>> fit =
                    row -> laws.get(row).forces().stream().skip(force).findFirst();
            String name = i == 0 ? "Cutting" : "Thrust";
            fields.add(
                    new Field(
                            name + " error",
                            "Mean error of this force, each cutting condition left out of the fit in turn",
                            Units.PERCENT,
                            Field.Kind.PERCENTAGE,
                            row ->
                                    fit.apply(row)
                                            .map(it -> it.crossValidated().meanError())
                                            .orElse(null)));
        }
        fields.add(Field.of("Formula", row -> laws.get(row).formula()));
        return new Listing(
                "Laws",
                laws.size(),
                fields,
                row -> laws.get(row).diagnostics(),
                (choices, row) -> choices.with(Choices.LAW, laws.get(row).id()));
    }

    static Listing constants(LawResult law) {
        List<FittedConstant> rows = law.constants();
        return Listing.plain(
                "Constants",
                rows.size(),
                List.of(
                        Field.of("Symbol", row -> rows.get(row).quantity().symbol()),
                        Field.of(
                                "Value",
                                row ->
                                        new Amount(
                                                rows.get(row).value(),
                                                rows.get(row).quantity().unit())),
                        Field.of(
                                "95 % from",
                                row -> Amount.of(rows.get(row).low(), rows.get(row).quantity())),
                        Field.of(
                                "95 % to",
                                row -> Amount.of(rows.get(row).high(), rows.get(row).quantity())),
                        Field.of(
                                "Constant",
                                row ->
                                        rows.get(row).quantity().label()
                                                + (rows.get(row).fitted()
                                                        ? ""
                                                        : " (held: the tests do not determine it)"))));
    }

    /** Each test beside what the law gives for it. */
    static Listing tests(LawResult law) {
        List<Point> rows = law.forces().get(0).points();
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("Test", row -> rows.get(row).test().name()));
        for (Quantity setting : CalibrationResult.SETTINGS) {
            fields.add(
                    Field.of(setting, row -> rows.get(row).test().setting(setting))
                            .as(Field.Kind.GIVEN));
        }
        for (ForceFit fit : law.forces()) {
            Map<OrthogonalTest, Point> points = new HashMap<>();
            fit.points().forEach(point -> points.put(point.test(), point));
            IntFunction<Optional<Point>> point =
                    row -> Optional.ofNullable(points.get(rows.get(row).test()));
            String symbol = fit.force().symbol();
            fields.add(Field.of(symbol + " measured", Units.NEWTON, cell(point, Point::measured)));
            fields.add(Field.of(symbol + " fitted", Units.NEWTON, cell(point, Point::fitted)));
            fields.add(
                    Field.of(
                            symbol + " error when left out",
                            Units.PERCENT,
                            cell(point, Point::leftOutError)));
        }
        return new Listing(
                "Tests",
                rows.size(),
                fields,
                row -> rows.get(row).outlier() ? OUTLIER : List.of(),
                Listing.Pick.NOTHING);
    }

    /** Tests that were left out, what to measure next, outliers, and laws that were not fitted. */
    static Listing advice(CalibrationResult result, LawResult law) {
        List<Diagnostic> rows = new ArrayList<>(result.diagnostics());
        rows.addAll(law.diagnostics());
        result.nestedError()
                .ifPresent(
                        error ->
                                rows.add(
                                        Diagnostic.info(
                                                "nested-error",
                                                "When the law too is chosen without the left-out condition, the cutting force is "
                                                        + Numbers.brief(error, 2)
                                                        + " % off on average")));
        result.rejected()
                .forEach(
                        (id, why) ->
                                rows.add(
                                        Diagnostic.info(
                                                "not-fitted",
                                                "The law " + id + " was not fitted: " + why)));
        return new Listing(
                "Advice",
                rows.size(),
                List.of(Field.of("Message", row -> rows.get(row).message())),
                row -> List.of(rows.get(row)),
                Listing.Pick.NOTHING);
    }

    private static IntFunction<Object> cell(
            IntFunction<Optional<Point>> point, Function<Point, Double> value) {
        return row -> point.apply(row).map(value).orElse(null);
    }
}
