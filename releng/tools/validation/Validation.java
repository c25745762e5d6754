import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Solver;
import org.shearline.engine.Progress;
import org.shearline.engine.calibration.CalibrationException;
import org.shearline.engine.calibration.Calibrator;
import org.shearline.engine.calibration.ForceFit;
import org.shearline.engine.calibration.LawResult;
import org.shearline.engine.calibration.TestRecord;
import org.shearline.solvers.chipflow.ChipFlowSolver;
import org.shearline.solvers.contact.ContactSolver;
import org.shearline.solvers.edge.BuiltInShapes;
import org.shearline.solvers.law.KienzleLaw;
import org.shearline.solvers.merchant.MerchantSolver;
import org.shearline.solvers.oxley.OxleySolver;
import org.shearline.solvers.turning.TurningSolver;

/** Compares each solver with the measured sets. Arguments: the tables' folder and the docs'. */
public final class Validation {
    private static final Quantity FC = Quantities.CUTTING_FORCE;
    private static final Quantity FT = Quantities.THRUST_FORCE;

    private final Path tables;
    private final ValidationPage page = new ValidationPage();

    private Validation(Path tables) {
        this.tables = tables;
    }

    public static void main(String[] args) throws IOException, CalibrationException {
        Validation validation = new Validation(Path.of(args[0]));
        validation.compareAll();
        validation.page.write(Path.of(args[1]));
    }

    private void compareAll() throws IOException, CalibrationException {
        MeasuredSet paper = read("Vinogradov's steels", "forces-published.csv", "");
        MeasuredSet allCk45 = read("Ck45, all", "measured-ck45.csv", "AISI 1045 / C45");
        Predicate<Inputs> steady =
                test ->
                        test.number(Quantities.SPEED) >= 70
                                && test.number(Quantities.UNCUT_THICKNESS) >= 0.06;
        MeasuredSet ck45 = allCk45.only("Ck45", steady);
        oxley(
                read("", "measured-ck45.csv", "AISI 1045 (Oxley benchmark set)")
                        .only("Ck45, benchmark constants", steady));
        MeasuredSet stainless = read("AISI 304", "measured-aisi304.csv", "AISI 304 annealed");
        MeasuredSet titanium = read("Ti6Al4V", "measured-ti6al4v.csv", "Ti6Al4V annealed");
        for (MeasuredSet tests : List.of(paper, ck45, allCk45, stainless, titanium)) {
            contact(tests);
            merchant(tests);
            if (tests != paper) {
                oxley(tests);
                turning(tests);
                calibration(tests);
            }
        }
        MeasuredSet flow = read("", "chip-flow-published.csv", "");
        for (String fluid : List.of("dry", "CCl4")) {
            chipFlow(
                    flow.only(
                            "Steel 20Kh, " + fluid,
                            test -> fluid.equals(test.asMap().get("fluid"))));
        }
    }

    private void contact(MeasuredSet tests) {
        Solver solver = new ContactSolver();
        for (String variant : List.of("published", "consistent")) {
            page.add(
                    "contact",
                    "contact-cutting-" + variant,
                    Comparison.of(
                            tests, variant, FC, solver, test -> test.with("variant", variant)));
        }
        page.add(
                "contact",
                "contact-thrust",
                Comparison.of(tests, "published", FT, solver, test -> test));
        page.add(
                "contact",
                "contact-cutting-zorev",
                Comparison.of(
                        tests,
                        "Zorev, as printed",
                        FC,
                        Comparison.measuredValue(FC),
                        test -> printed(test, "printed_zorev_cutting_force")));
    }

    private void merchant(MeasuredSet tests) {
        Solver solver = new MerchantSolver();
        Quantity angle = Quantities.SHEAR_ANGLE;
        for (String theory : List.of("merchant", "lee-shaffer")) {
            Function<Inputs, OptionalDouble> predicted =
                    test ->
                            Comparison.solve(
                                    solver,
                                    angle,
                                    test.with("theory", theory)
                                            .with(Quantities.SHEAR_STRENGTH, 1)
                                            .with(
                                                    "friction",
                                                    Comparison.solve(
                                                                    solver,
                                                                    Quantities.MEAN_FRICTION,
                                                                    test)
                                                            .orElseThrow()));
            page.add(
                    "merchant",
                    "merchant-" + theory,
                    Comparison.of(
                            tests,
                            theory,
                            angle,
                            test -> Comparison.solve(solver, angle, test),
                            predicted));
        }
    }

    private void oxley(MeasuredSet tests) {
        Solver solver = new OxleySolver();
        for (Quantity force : List.of(FC, FT)) {
            String plot = "oxley-" + force.key().split("_")[0];
            page.add(
                    "oxley",
                    plot + "-sharp",
                    Comparison.of(tests, "sharp edge", force, solver, test -> test));
            if (tests.all().get(0).has(Quantities.EDGE_RADIUS)) {
                page.add(
                        "oxley",
                        plot + "-ploughing",
                        Comparison.of(
                                tests,
                                "with ploughing",
                                force,
                                solver,
                                test -> test.with("ploughing", "waldorf")));
            }
        }
        Quantity chip = Quantities.CHIP_THICKNESS;
        page.add(
                "oxley",
                "oxley-chip",
                Comparison.of(
                        tests,
                        "",
                        chip,
                        test -> test.optionalNumber(chip),
                        test -> Comparison.solve(solver, chip, test)));
    }

    /** Each test as a square edge so long that its corner does not count, scaled to the width. */
    private void turning(MeasuredSet tests) {
        Solver solver = new TurningSolver(BuiltInShapes.all(), List.of(new KienzleLaw()));
        double depth = 100;
        page.add(
                "turning",
                "turning-kienzle",
                Comparison.of(
                        tests,
                        "library Kienzle constants",
                        FC,
                        Comparison.measuredValue(FC),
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
                            return Comparison.solve(solver, FC, turned).stream()
                                    .map(force -> force * test.number(Quantities.WIDTH) / depth)
                                    .findFirst();
                        }));
    }

    private void calibration(MeasuredSet tests) throws CalibrationException {
        var result =
                Calibrator.calibrate(
                        tests.all().stream()
                                .map(test -> new TestRecord("", test.asMap(), List.of()))
                                .toList(),
                        Progress.NONE);
        LawResult best = result.best();
        for (ForceFit fit : best.forces()) {
            page.add(
                    "calibrate",
                    "calibrate-" + fit.force().key().split("_")[0],
                    Comparison.of(tests, best.id() + " (recommended)", fit));
        }
        if (!"power".equals(best.id())) {
            page.add(
                    "calibrate",
                    "",
                    Comparison.of(
                            tests, "power", result.law("power").orElseThrow().forces().get(0)));
        }
    }

    private void chipFlow(MeasuredSet tests) {
        Solver solver = new ChipFlowSolver();
        Quantity angle = Quantities.FLOW_ANGLE;
        Quantity lubricated =
                solver.descriptor().output("flow_angle_lubricated").orElseThrow().quantity();
        page.add(
                "chip-flow",
                "chip-flow-stabler",
                Comparison.of(tests, "from the chip; Stabler", angle, solver, test -> test));
        page.add(
                "chip-flow",
                "chip-flow-lubricated",
                Comparison.of(
                        tests,
                        "lubricated rule",
                        angle,
                        Comparison.measuredValue(angle),
                        test -> Comparison.solve(solver, lubricated, test)));
        page.add(
                "chip-flow",
                "",
                Comparison.of(
                        tests,
                        "printed shear angle",
                        angle,
                        solver,
                        test ->
                                test.with(
                                        Quantities.MEASURED_SHEAR_ANGLE,
                                        printed(test, "printed_shear_angle").orElseThrow())));
    }

    private MeasuredSet read(String name, String file, String material) throws IOException {
        return MeasuredSet.read(name, tables.resolve(file), material);
    }

    private static OptionalDouble printed(Inputs test, String heading) {
        return test.value(heading).stream()
                .mapToDouble(text -> Double.parseDouble(text.toString()))
                .findFirst();
    }
}
