package org.shearline.cli.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.Named;
import org.shearline.cli.support.OutputOptions;
import org.shearline.cli.support.RunFlags;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.PlanException;
import org.shearline.engine.optimization.OptimizationProblem;
import org.shearline.engine.optimization.Optimizer;
import org.shearline.engine.optimization.Optimizer.Outcome;
import org.shearline.engine.optimization.Optimum;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.content.Labels;
import org.shearline.model.file.Location;
import org.shearline.model.file.Projects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the best regime of each study that has an optimisation. */
@Command(
        name = "optimize",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Find the best regime within a project's limits.",
        footer = {
            "%nThe exit status is 1 if a study has no regime that keeps its limits.",
            "%nExample:",
            "  shearline example demo && shearline optimize demo/optimization.shear"
        })
public final class OptimizeCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE.shear", description = "The project.")
    private Path file;

    @Option(names = "--study", paramLabel = "NAME", description = "Only this study.")
    private String studyName;

    @Mixin private OutputOptions output = new OutputOptions();

    @Mixin private RunFlags run = new RunFlags();

    public OptimizeCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        List<Study> studies = studies(Projects.load(file));
        List<Outcome> outcomes = new ArrayList<>();
        for (Study study : studies) {
            try {
                OptimizationProblem problem = OptimizationProblem.of(study, context.catalog());
                outcomes.add(Optimizer.optimize(problem, run.options(), context.progress()));
            } catch (PlanException e) {
                context.tell(
                        Location.of(study)
                                + ": Study "
                                + Labels.name(study)
                                + ": "
                                + e.getMessage());
            }
        }
        output.print(
                context,
                () -> outcomes.stream().map(OptimumText::of).collect(Collectors.joining("\n")),
                () -> OptimumData.rows(outcomes),
                () -> outcomes.stream().map(OptimumData::json).toList());
        long solved =
                outcomes.stream()
                        .filter(it -> it.best().status() == Optimum.Status.OPTIMAL)
                        .count();
        return solved == studies.size() ? Exit.DONE : Exit.FAILED;
    }

    private List<Study> studies(Project project) {
        if (studyName != null) {
            return List.of(Named.find(project.getStudies(), studyName, "study"));
        }
        List<Study> studies =
                project.getStudies().stream().filter(s -> s.getOptimization() != null).toList();
        if (studies.isEmpty()) {
            throw new UsageException(
                    file
                            + ": No study has an optimisation. Give one its inputs to vary and its"
                            + " limits, as in the example optimization.shear.");
        }
        return studies;
    }
}
