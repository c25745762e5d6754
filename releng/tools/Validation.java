import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Solver;
import org.shearline.engine.Agreement;
import org.shearline.engine.Progress;
import org.shearline.engine.calibration.CalibrationException;
import org.shearline.engine.calibration.Calibrator;
import org.shearline.engine.calibration.ForceFit;
import org.shearline.engine.calibration.LawResult;
import org.shearline.engine.calibration.TestRecord;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Symbol;
import org.shearline.report.plots.Parity;
import org.shearline.report.svg.Svg;
import org.shearline.solvers.chipflow.ChipFlowSolver;
import org.shearline.solvers.contact.ContactSolver;
import org.shearline.solvers.edge.BuiltInShapes;
import org.shearline.solvers.law.KienzleLaw;
import org.shearline.solvers.merchant.MerchantSolver;
import org.shearline.solvers.oxley.OxleySolver;
import org.shearline.solvers.turning.TurningSolver;
import org.shearline.tables.TableOptions;
import org.shearline.tables.TableReader;
import org.shearline.tables.TableRow;

/** Writes the tables and plots of validation.md. Arguments: the tables' folder and the docs'. */
public final class Validation {
    private static final Quantity FC = Quantities.CUTTING_FORCE;
    private static final Quantity FT = Quantities.THRUST_FORCE;
    private static final String HEADER =
            "\n| Tests | Method | Quantity | Cases | Bias, % | Mean error, % | Worst, % |\n|---|---|---|--:|--:|--:|--:|\n";

    private final Path tables;
    private final Map<String, List<Comparison>> bySection = new LinkedHashMap<>();
    private final Map<String, List<Comparison>> byPlot = new LinkedHashMap<>();

    /** Each test holds its material's constants too. */
    private record Tests(String name, List<Inputs> all) {
        Tests only(String other, Predicate<Inputs> test) {
            return new Tests(other, all.stream().filter(test).toList());
        }
    }

    /** The points are measured against calculated; a test with no answer has none. */
    private record Comparison(
            String tests, String method, Quantity quantity, int measured, Points points) {}

    private Validation(Path tables) {
        this.tables = tables;
    }

    public static void main(String[] args) throws IOException, CalibrationException {
        Validation validation = new Validation(Path.of(args[0]));
        validation.compareAll();
        validation.write(Path.of(args[1]));
    }

    private void compareAll() throws IOException, CalibrationException {
        Tests paper = read("Vinogradov's steels", "forces-published.csv", "");
        Tests allCk45 = read("Ck45, all", "measured-ck45.csv", "AISI 1045 / C45");
        Predicate<Inputs> steady =
                test ->
                        test.number(Quantities.SPEED) >= 70
                                && test.number(Quantities.UNCUT_THICKNESS) >= 0.06;
        Tests ck45 = allCk45.only("Ck45", steady);
        oxley(
                read("", "measured-ck45.csv", "AISI 1045 (Oxley benchmark set)")
                        .only("Ck45, benchmark constants", steady));
        Tests stainless = read("AISI 304", "measured-aisi304.csv", "AISI 304 annealed");
        Tests titanium = read("Ti6Al4V", "measured-ti6al4v.csv", "Ti6Al4V annealed");
        for (Tests tests : List.of(paper, ck45, allCk45, stainless, titanium)) {
            contact(tests);
            merchant(tests);
            if (tests != paper) {
                oxley(tests);
                turning(tests);
                calibration(tests);
            }
        }
        Tests flow = read("", "chip-flow-published.csv", "");
        for (String fluid : List.of("dry", "CCl4")) {
            chipFlow(
                    flow.only(
                            "Steel 20Kh, " + fluid,
                            test -> fluid.equals(test.asMap().get("fluid"))));
        }
    }

    private void contact(Tests tests) {
        Solver solver = new ContactSolver();
        for (String variant : List.of("published", "consistent")) {
            add(
                    "contact",
                    "contact-cutting-" + variant,
                    compare(tests, variant, FC, solver, test -> test.with("variant", variant)));
        }
        add("contact", "contact-thrust", compare(tests, "published", FT, solver, test -> test));
        add(
                "contact",
                "contact-cutting-zorev",
                compare(
                        tests,
                        "Zorev, as printed",
                        FC,
                        measured(FC),
                        test -> printed(test, "printed_zorev_cutting_force")));
    }

    private void merchant(Tests tests) {
        Solver solver = new MerchantSolver();
        Quantity angle = Quantities.SHEAR_ANGLE;
        for (String theory : List.of("merchant", "lee-shaffer")) {
            Function<Inputs, OptionalDouble> predicted =
                    test ->
                            solve(
                                    solver,
                                    angle,
                                    test.with("theory", theory)
                                            .with(Quantities.SHEAR_STRENGTH, 1)
                                            .with(
                                                    "friction",
                                                    solve(solver, Quantities.MEAN_FRICTION, test)
                                                            .orElseThrow()));
            add(
                    "merchant",
                    "merchant-" + theory,
                    compare(tests, theory, angle, test -> solve(solver, angle, test), predicted));
        }
    }

    private void oxley(Tests tests) {
        Solver solver = new OxleySolver();
        for (Quantity force : List.of(FC, FT)) {
            String plot = "oxley-" + force.key().split("_")[0];
            add(
                    "oxley",
                    plot + "-sharp",
                    compare(tests, "sharp edge", force, solver, test -> test));
            if (tests.all().get(0).has(Quantities.EDGE_RADIUS)) {
                add(
                        "oxley",
                        plot + "-ploughing",
                        compare(
                                tests,
                                "with ploughing",
                                force,
                                solver,
                                test -> test.with("ploughing", "waldorf")));
            }
        }
        Quantity chip = Quantities.CHIP_THICKNESS;
        add(
                "oxley",
                "oxley-chip",
                compare(
                        tests,
                        "",
                        chip,
                        test -> test.optionalNumber(chip),
                        test -> solve(solver, chip, test)));
    }

    /** Each test as a square edge so long that its corner does not count, scaled to the width. */
    private void turning(Tests tests) {
        Solver solver = new TurningSolver(BuiltInShapes.all(), List.of(new KienzleLaw()));
        double depth = 100;
        add(
                "turning",
                "turning-kienzle",
                compare(
                        tests,
                        "library Kienzle constants",
                        FC,
                        measured(FC),
                        test -> {
                            Inputs turned =
                                    test.with("law", "kienzle")
                                            .with("edge", "nose")
                                            .with("nose_radius", 0.01)
                                            .with("cutting_edge_angle", 90)
                                            .with("included_angle", 80)
                                            .with("inclination", 0)
                                            .with("workpiece_diameter", 1000 * depth)
                                            .with("depth", depth)
                                            .with("feed", test.number(Quantities.UNCUT_THICKNESS));
                            return solve(solver, FC, turned).stream()
                                    .map(force -> force * test.number(Quantities.WIDTH) / depth)
                                    .findFirst();
                        }));
    }

    private void calibration(Tests tests) throws CalibrationException {
        var result =
                Calibrator.calibrate(
                        tests.all().stream()
                                .map(test -> new TestRecord("", test.asMap(), List.of()))
                                .toList(),
                        Progress.NONE);
        LawResult best = result.best();
        for (ForceFit fit : best.forces()) {
            add(
                    "calibrate",
                    "calibrate-" + fit.force().key().split("_")[0],
                    compare(tests, best.id() + " (recommended)", fit));
        }
        if (!"power".equals(best.id())) {
            add(
                    "calibrate",
                    "",
                    compare(tests, "power", result.law("power").orElseThrow().forces().get(0)));
        }
    }

    private void chipFlow(Tests tests) {
        Solver solver = new ChipFlowSolver();
        Quantity angle = Quantities.FLOW_ANGLE;
        Quantity lubricated =
                solver.descriptor().output("flow_angle_lubricated").orElseThrow().quantity();
        add(
                "chip-flow",
                "chip-flow-stabler",
                compare(tests, "from the chip; Stabler", angle, solver, test -> test));
        add(
                "chip-flow",
                "chip-flow-lubricated",
                compare(
                        tests,
                        "lubricated rule",
                        angle,
                        measured(angle),
                        test -> solve(solver, lubricated, test)));
        add(
                "chip-flow",
                "",
                compare(
                        tests,
                        "printed shear angle",
                        angle,
                        solver,
                        test ->
                                test.with(
                                        Quantities.MEASURED_SHEAR_ANGLE,
                                        printed(test, "printed_shear_angle").orElseThrow())));
    }

    private Tests read(String name, String file, String material) throws IOException {
        Map<String, Map<String, Object>> library = new HashMap<>();
        Examples.starterLibrary()
                .getMaterials()
                .forEach(each -> library.put(each.getName(), Values.of(each)));
        List<Quantity> wanted =
                Stream.of(new ContactSolver(), new OxleySolver(), new ChipFlowSolver())
                        .flatMap(solver -> solver.descriptor().inputs().stream())
                        .map(input -> Quantities.find(input.key()).orElse(input.quantity()))
                        .distinct()
                        .toList();
        List<Inputs> tests = new ArrayList<>();
        for (TableRow row :
                new TableReader(wanted, TableOptions.DETECT)
                        .read(tables.resolve(file))
                        .rows()
                        .toList()) {
            Map<String, Object> values =
                    new HashMap<>(library.getOrDefault(row.material().orElse(material), Map.of()));
            values.putAll(row.carried());
            values.putAll(row.values());
            tests.add(Inputs.of(values));
        }
        return new Tests(name, tests);
    }

    private static OptionalDouble solve(Solver solver, Quantity output, Inputs test) {
        try {
            return solver.solve(solver.descriptor().withDefaults(test)).value(output.key());
        } catch (InputException e) {
            return OptionalDouble.empty();
        }
    }

    private static Function<Inputs, OptionalDouble> measured(Quantity output) {
        return test ->
                test.optionalNumber(Quantities.find("measured_" + output.key()).orElseThrow());
    }

    private static OptionalDouble printed(Inputs test, String heading) {
        return test.value(heading).stream()
                .mapToDouble(text -> Double.parseDouble(text.toString()))
                .findFirst();
    }

    private static Comparison compare(
            Tests tests,
            String method,
            Quantity output,
            Solver solver,
            Function<Inputs, Inputs> settings) {
        return compare(
                tests,
                method,
                output,
                measured(output),
                test -> solve(solver, output, settings.apply(test)));
    }

    private static Comparison compare(
            Tests tests,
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

    private static Comparison compare(Tests tests, String method, ForceFit fit) {
        Points.Builder points = Points.builder();
        fit.points().forEach(point -> points.add(point.measured(), point.leftOut()));
        return new Comparison(
                tests.name(), method, fit.force(), tests.all().size(), points.build());
    }

    private void add(String section, String plot, Comparison comparison) {
        if (comparison.points().size() > 0) {
            bySection.computeIfAbsent(section, key -> new ArrayList<>()).add(comparison);
            if (!plot.isEmpty()) {
                byPlot.computeIfAbsent(plot, key -> new ArrayList<>()).add(comparison);
            }
        }
    }

    /** Each table stands between the comments {@code <!-- section -->} and {@code <!-- end -->}. */
    private void write(Path docs) throws IOException {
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
                                            "", comparisons.stream().map(Validation::row).toList())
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
