package org.shearline.report.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Units;
import org.shearline.engine.Agreement;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.ForceFit;
import org.shearline.engine.calibration.LawResult;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Bars;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Rule;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Symbol;
import org.shearline.report.plots.Display;
import org.shearline.report.plots.Parity;

/** Shows how well a fitted law predicts, and where it misses. */
public final class CalibrationFigures {
    private static final int MOST_NOTES = 2000;

    private final CalibrationResult result;
    private final LawResult law;
    private final Display display;

    private CalibrationFigures(CalibrationResult result, LawResult law, Display display) {
        this.result = result;
        this.law = law;
        this.display = display;
    }

    /** The parity plot, the residuals against each setting that varies, and the laws compared. */
    public static List<Figure> of(CalibrationResult result, LawResult law, Display display) {
        CalibrationFigures figures = new CalibrationFigures(result, law, display);
        List<Figure> all = new ArrayList<>(List.of(figures.parity()));
        for (Quantity setting : CalibrationResult.SETTINGS) {
            if (result.range(setting).filter(range -> range.min() < range.max()).isPresent()) {
                all.add(figures.residuals(setting));
            }
        }
        all.add(figures.ranking());
        return all;
    }

    private Figure parity() {
        Figure.Builder figure =
                Parity.of(
                                "calibration-parity",
                                law.name() + ": conditions left out",
                                Axis.of("Force", display.unit(Units.NEWTON).symbol()),
                                marks(
                                        point -> display.value(Units.NEWTON, point.measured()),
                                        point -> display.value(Units.NEWTON, point.leftOut())))
                        .caption(
                                "Each test is predicted by a fit that has not seen its cutting condition.");
        for (ForceFit fit : law.forces()) {
            Agreement agreement = fit.crossValidated();
            figure.caption(
                    String.format(
                            Locale.ROOT,
                            "%s: mean error %.1f %%, worst %.1f %%.",
                            fit.force().label(),
                            agreement.meanError(),
                            agreement.worstError()));
        }
        return figure.build();
    }

    private Figure residuals(Quantity setting) {
        return Figure.chart(
                        "calibration-residuals-" + setting.key().replace('_', '-'),
                        "Residuals against " + setting.label().toLowerCase(Locale.ROOT),
                        display.axis(setting),
                        Axis.of("Fitted less measured", "%").withZero())
                .add(Rule.horizontal("", Ink.MUTED, 0))
                .addAll(
                        marks(
                                point ->
                                        display.value(
                                                setting.unit(),
                                                point.test().setting(setting).orElseThrow()),
                                ForceFit.Point::fittedError))
                .caption(
                        law.name()
                                + ", fitted to all the tests. A trend or a bow is an effect that the law does not follow.")
                .build();
    }

    private Figure ranking() {
        List<LawResult> laws = result.laws();
        Figure.Builder figure =
                Figure.chart(
                        "calibration-laws",
                        "The laws compared",
                        Axis.of("Cross-validated mean error", "%").withZero(),
                        Axis.ofCategories("", laws.stream().map(LawResult::name).toList()));
        List<Quantity> forces =
                laws.stream()
                        .flatMap(each -> each.forces().stream())
                        .map(ForceFit::force)
                        .distinct()
                        .toList();
        for (int slot = 0; slot < forces.size(); slot++) {
            Points.Builder points = Points.builder();
            for (int i = 0; i < laws.size(); i++) {
                points.add(
                        laws.get(i).errors().getOrDefault(forces.get(slot).key(), Double.NaN), i);
            }
            figure.add(
                    new Bars(
                            forces.get(slot).label(),
                            Ink.series(slot),
                            points.build(),
                            slot,
                            forces.size()));
        }
        return figure.caption(
                        "The first, with the least error in the cutting force, is recommended.")
                .build();
    }

    /** A series for each force, and one for the tests that are outliers. */
    private List<Series> marks(
            ToDoubleFunction<ForceFit.Point> x, ToDoubleFunction<ForceFit.Point> y) {
        List<Series> marks = new ArrayList<>();
        List<ForceFit.Point> outliers = new ArrayList<>();
        for (ForceFit fit : law.forces()) {
            int index = marks.size();
            marks.add(
                    series(
                                    fit.force().label(),
                                    Ink.series(index),
                                    fit.points().stream()
                                            .filter(point -> !point.outlier())
                                            .toList(),
                                    x,
                                    y)
                            .with(Symbol.series(index)));
            fit.points().stream().filter(ForceFit.Point::outlier).forEach(outliers::add);
        }
        marks.add(
                series("Outlying test", Ink.ALERT, outliers, x, y).with(Symbol.series(2)).hollow());
        return marks;
    }

    private static Series series(
            String name,
            Ink ink,
            List<ForceFit.Point> tests,
            ToDoubleFunction<ForceFit.Point> x,
            ToDoubleFunction<ForceFit.Point> y) {
        Series series =
                Series.markers(
                        name,
                        ink,
                        Points.of(
                                tests.stream().mapToDouble(x).toArray(),
                                tests.stream().mapToDouble(y).toArray()));
        return tests.size() > MOST_NOTES
                ? series
                : series.withNotes(tests.stream().map(point -> point.test().name()).toList());
    }
}
