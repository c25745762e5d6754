package org.shearline.cli.calibrate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.shearline.api.Diagnostic;
import org.shearline.cli.lab.TableFlags;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.OutputOptions;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.Progress;
import org.shearline.engine.Suggestions;
import org.shearline.engine.calibration.CalibrationException;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.Calibrations;
import org.shearline.engine.calibration.Calibrator;
import org.shearline.engine.calibration.LawResult;
import org.shearline.engine.calibration.TestFilter;
import org.shearline.engine.calibration.TestRecord;
import org.shearline.model.Project;
import org.shearline.model.file.Projects;
import org.shearline.report.calibration.CalibrationFigures;
import org.shearline.report.figure.Figure;
import org.shearline.report.plots.Display;
import org.shearline.report.svg.Svg;
import org.shearline.tables.results.ResultFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits the cutting laws to measured tests. */
@Command(
        name = "calibrate",
        sortOptions = false,
        description = "Fit cutting laws to measured tests, and give their cross-validated errors.",
        footer = {
            "%nExamples:",
            "  shearline calibrate tests.csv",
            "  shearline calibrate tests.csv width=2 --where \"speed>=70\" --figures plots",
            "  shearline calibrate work.shear --series Ck45 --store"
        })
public final class CalibrateCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(index = "0", paramLabel = "TABLE|FILE.shear", description = "The tests.")
    private Path file = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "KEY=VALUE",
            description = "A value for the tests that lack it.")
    private List<String> fill = new ArrayList<>();

    @Option(names = "--series", paramLabel = "NAME", description = "Which of a project's series.")
    private String series;

    @Option(
            names = "--where",
            paramLabel = "RULE",
            description =
                    "Use only the tests that pass, as in \"speed>=70\" or \"test!=V0386\". May be repeated.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--law",
            paramLabel = "LAW",
            description = "Show, draw and store this law, not the recommended one.")
    private String lawId;

    @Option(
            names = "--figures",
            paramLabel = "DIR",
            description = "Write the parity and residual plots there, as SVG.")
    private Path figures;

    @Mixin private StoreFlags storage = new StoreFlags();
    @Mixin private OutputOptions output = new OutputOptions();
    @Mixin private TableFlags table = new TableFlags();

    public CalibrateCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        output.protect(file);
        Optional<Project> project =
                file.toString().endsWith(Projects.EXTENSION)
                        ? Optional.of(Projects.load(file))
                        : Optional.empty();
        if (series != null && project.isEmpty()) {
            throw new UsageException("--series is for a project; a table is one series.");
        }
        Optional<Project> target = storage.target(project);
        TestSource source =
                project.isPresent()
                        ? TestSource.ofProject(project.get(), Optional.ofNullable(series))
                        : TestSource.ofTable(file, table, context);
        CalibrationResult result;
        try {
            result = Calibrator.calibrate(selected(source), Progress.NONE);
        } catch (CalibrationException e) {
            context.tell(source.name() + ": " + e.getMessage());
            return Exit.FAILED;
        }
        LawResult law = chosen(result);
        show(source, result, law);
        if (target.isPresent()) {
            context.tell(storage.store(target.get(), source, rules, result, law));
        }
        return result.diagnostics().stream().anyMatch(Diagnostic::isError)
                ? Exit.FAILED
                : Exit.DONE;
    }

    private List<TestRecord> selected(TestSource source) {
        try {
            return TestFilter.apply(rules, source.filledWith(fill));
        } catch (CalibrationException e) {
            throw new UsageException(e.getMessage());
        }
    }

    private LawResult chosen(CalibrationResult result) {
        if (lawId == null) {
            return result.best();
        }
        if (result.rejected().containsKey(lawId)) {
            throw new UsageException(
                    "The law "
                            + lawId
                            + " was not fitted, because "
                            + result.rejected().get(lawId)
                            + ".");
        }
        List<String> ids = result.laws().stream().map(LawResult::id).toList();
        return result.law(lawId)
                .orElseThrow(
                        () ->
                                new UsageException(
                                        "There is no law '"
                                                + lawId
                                                + "'."
                                                + Suggestions.didYouMean(lawId, ids)
                                                + " Fitted are: "
                                                + String.join(", ", ids)
                                                + "."));
    }

    private void show(TestSource source, CalibrationResult result, LawResult law)
            throws IOException {
        output.print(
                context,
                () -> CalibrationText.of(Calibrations.nameFor(source.name()), result, law),
                () -> CalibrationData.rows(result),
                () -> CalibrationData.json(result));
        if (output.format() == ResultFormat.CSV) {
            Stream.concat(result.diagnostics().stream(), law.diagnostics().stream())
                    .forEach(
                            note ->
                                    context.tell(
                                            note.severity().word() + ": " + note.message() + "."));
        }
        if (figures != null) {
            for (Figure figure : CalibrationFigures.of(result, law, new Display(false))) {
                OutputOptions.writeFile(
                        figures.resolve(figure.id() + ".svg"),
                        out -> out.write(Svg.document(figure).getBytes(StandardCharsets.UTF_8)));
            }
        }
    }
}
