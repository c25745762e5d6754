import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.engine.Agreement;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Symbol;
import org.shearline.report.plots.Parity;
import org.shearline.report.svg.Svg;

/** Collects comparisons, and writes them as the tables and plots of validation.md. */
final class ValidationPage {
    private static final String HEADER =
            "\n| Tests | Method | Quantity | Cases | Bias, % | Mean error, % | Worst, % |\n|---|---|---|--:|--:|--:|--:|\n";

    private final Map<String, List<Comparison>> bySection = new LinkedHashMap<>();
    private final Map<String, List<Comparison>> byPlot = new LinkedHashMap<>();

    void add(String section, String plot, Comparison comparison) {
        if (comparison.points().size() > 0) {
            bySection.computeIfAbsent(section, key -> new ArrayList<>()).add(comparison);
            if (!plot.isEmpty()) {
                byPlot.computeIfAbsent(plot, key -> new ArrayList<>()).add(comparison);
            }
        }
    }

    /** Each table stands between the comments {@code <!-- section -->} and {@code <!-- end -->}. */
    void write(Path docs) throws IOException {
        Path page = docs.resolve("validation.md");
        StringBuilder text = new StringBuilder(Files.readString(page));
        bySection.forEach(
                (section, comparisons) -> {
                    int start = text.indexOf("\n", text.indexOf("<!-- " + section + " -->")) + 1;
                    text.replace(
                            start,
                            text.indexOf("<!-- end -->", start),
                            HEADER
                                    + String.join(
                                            "",
                                            comparisons.stream().map(ValidationPage::row).toList())
                                    + "\n");
                });
        Files.writeString(page, text);
        Path images = Files.createDirectories(docs.resolve("images/validation"));
        for (var plot : byPlot.entrySet()) {
            Files.writeString(
                    images.resolve(plot.getKey() + ".svg"), plot(plot.getKey(), plot.getValue()));
        }
    }

    private static String row(Comparison comparison) {
        Points points = comparison.points();
        Agreement errors =
                Agreement.of(
                                Output.of(comparison.quantity()),
                                IntStream.range(0, points.size())
                                        .mapToDouble(i -> 100 * (points.y(i) / points.x(i) - 1)))
                        .orElseThrow();
        String cases =
                points.size()
                        + (points.size() < comparison.measured()
                                ? " of " + comparison.measured()
                                : "");
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %s | %+.1f | %.1f | %.1f |\n",
                comparison.tests(),
                comparison.method(),
                comparison.quantity().label(),
                cases,
                errors.bias(),
                errors.meanError(),
                errors.worstError());
    }

    /** All the Ck45 tests are drawn first and hollow, so the usual ones cover their own marks. */
    private static String plot(String id, List<Comparison> comparisons) {
        List<String> sets =
                List.of(
                        "Ck45",
                        "AISI 304",
                        "Ti6Al4V",
                        "Vinogradov's steels",
                        "Ck45, benchmark constants");
        List<Series> marks = new ArrayList<>();
        for (Comparison each : comparisons) {
            if (each.tests().endsWith(", all")) {
                marks.add(0, Series.markers(each.tests(), Ink.series(0), each.points()).hollow());
            } else {
                int look = sets.contains(each.tests()) ? sets.indexOf(each.tests()) : marks.size();
                marks.add(
                        Series.markers(each.tests(), Ink.series(look), each.points())
                                .with(Symbol.series(look)));
            }
        }
        Comparison first = comparisons.get(0);
        Quantity quantity = first.quantity();
        String method =
                id.startsWith("calibrate") ? "recommended law, condition left out" : first.method();
        return Svg.document(
                Parity.of(
                                id,
                                quantity.label() + (method.isEmpty() ? "" : ": " + method),
                                Axis.of(quantity.label(), quantity.unit().symbol()),
                                marks)
                        .build());
    }
}
