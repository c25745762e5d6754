package org.shearline.cli.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.Named;
import org.shearline.cli.support.OutputOptions;
import org.shearline.cli.support.ResultPrinter;
import org.shearline.engine.Plan;
import org.shearline.engine.PlanException;
import org.shearline.engine.study.ProjectCheck;
import org.shearline.engine.study.StudyPlans;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.content.Labels;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Location;
import org.shearline.model.file.Problem;
import org.shearline.model.file.Projects;
import org.shearline.tables.results.ResultFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a project's studies. One that cannot run is named, and the others still do. */
@Command(
        name = "run",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Run a project's studies; with no file, the built-in example.",
        footer = {
            "%n--out names a folder, which gets a file for each study.",
            "A name that ends in .txt, .csv, .json or .xlsx is one file for all.",
            "%nExamples:",
            "  shearline run",
            "  shearline run work.shear --study \"Feed sweep\" --format json",
            "  shearline run work.shear --format csv --out results"
        })
public final class RunCommand implements Callable<Integer> {
    private static final int LONGEST_FILE_NAME = 60;

    private final Context context;

    @Parameters(arity = "0..1", paramLabel = "FILE.shear", description = "The project.")
    private Path file;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Only this study; may be repeated.")
    private List<String> studyNames = new ArrayList<>();

    @Mixin private ResultPrinter printer;

    public RunCommand(Context context) {
        this.context = context;
        printer = new ResultPrinter(context);
    }

    @Override
    public Integer call() throws IOException {
        Project project = file == null ? Examples.builtIn() : Projects.load(file);
        List<Study> studies = project.getStudies();
        if (!studyNames.isEmpty()) {
            studies =
                    studyNames.stream()
                            .map(n -> Named.find(project.getStudies(), n, "study"))
                            .toList();
        } else if (studies.isEmpty()) {
            context.tell(file + ": The project has no studies to run.");
        }
        List<Problem> problems = ProjectCheck.check(project, studies, context.catalog());
        problems.forEach(problem -> context.tell(problem.toString()));
        List<Plan> plans = new ArrayList<>();
        studies.forEach(study -> plan(study, plans, problems));
        printer.check(plans);
        print(plans);
        int status = printer.finish();
        boolean faulty =
                plans.size() < studies.size() || problems.stream().anyMatch(Problem::isError);
        return faulty ? Exit.FAILED : status;
    }

    private void plan(Study study, List<Plan> plans, List<Problem> told) {
        try {
            plans.add(StudyPlans.plan(study, context.catalog()));
        } catch (PlanException e) {
            boolean known = told.stream().anyMatch(it -> it.message().endsWith(e.getMessage()));
            context.tell(
                    Location.of(study)
                            + ": Study "
                            + Labels.name(study)
                            + " was not run."
                            + (known ? "" : " " + e.getMessage()));
        }
    }

    private void print(List<Plan> plans) throws IOException {
        OutputOptions output = printer.output();
        Path folder = output.path().filter(RunCommand::isFolder).orElse(null);
        if (folder == null) {
            output.write(context, out -> printer.printStudies(plans, out));
            return;
        }
        Set<String> taken = new HashSet<>();
        for (Plan plan : plans) {
            Path target = folder.resolve(fileName(plan, taken) + "." + output.format().extension());
            OutputOptions.writeFile(target, out -> printer.printCases(plan, out));
            context.tell("Wrote " + target);
        }
    }

    private static boolean isFolder(Path path) {
        return Files.isDirectory(path)
                || !Files.exists(path) && ResultFormat.ofFile(path.toString()).isEmpty();
    }

    /** Letters and digits only, so that no study's name can lead out of the folder. */
    private static String fileName(Plan plan, Set<String> taken) {
        String words = plan.title().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
        int length = Math.min(LONGEST_FILE_NAME, words.codePointCount(0, words.length()));
        String base =
                words.substring(0, words.offsetByCodePoints(0, length)).replaceAll("^-|-$", "");
        base = base.isEmpty() ? "study" : base;
        String name = base;
        for (int number = 2; !taken.add(name); number++) {
            name = base + "-" + number;
        }
        return name;
    }
}
