package org.shearline.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.Plan;
import org.shearline.engine.PlanException;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.Suggestions;
import org.shearline.engine.study.StudyPlans;
import org.shearline.model.Study;
import org.shearline.report.plots.FigureOptions;
import picocli.CommandLine.Option;

/** The choices that the workbench offers above its charts. Each holds for the studies it fits. */
final class FigureFlags {
    private static final String NO_SERIES = "none";

    @Option(
            names = "--case",
            paramLabel = "N",
            description = "The case, counted from 1, whose drawings and curves are shown.")
    private Integer caseNumber;

    @Option(names = "--x", paramLabel = "KEY", description = "The input along the x axis.")
    private String x = FigureOptions.AUTOMATIC;

    @Option(
            names = "--y",
            paramLabel = "KEY",
            description = "Also chart this output, and rank the uncertain inputs for it.")
    private String y = FigureOptions.AUTOMATIC;

    @Option(
            names = "--series",
            paramLabel = "KEY",
            description = "One series for each value of this input, material or tool; or none.")
    private String series = FigureOptions.AUTOMATIC;

    @Option(names = "--true-scale", description = "Do not exaggerate thin cross-sections.")
    private boolean trueScale;

    @Option(names = "--inch", description = "Use inch units.")
    private boolean inch;

    /** Refuses a choice that fits none of the studies. */
    FigureOptions options(List<Study> studies, SolverCatalog catalog) {
        List<Plan> plans = new ArrayList<>();
        studies.forEach(study -> plans.addAll(plan(study, catalog)));
        long most = plans.stream().mapToLong(Plan::size).max().orElse(0);
        if (caseNumber != null && (caseNumber < 1 || caseNumber > most)) {
            throw new UsageException(
                    "--case is " + caseNumber + ", but it must be from 1 to " + most + ".");
        }
        boolean one = NO_SERIES.equals(series);
        require("--x", x, "input", plans, FigureFlags::given);
        require("--series", one ? "" : series, "input", plans, FigureFlags::given);
        require(
                "--y",
                y,
                "output",
                plans,
                plan -> plan.descriptor().outputs().stream().map(Output::key));
        int index = caseNumber == null ? -1 : caseNumber - 1;
        return new FigureOptions(
                index, x, y, one ? FigureOptions.ONE_SERIES : series, trueScale, inch);
    }

    private static List<Plan> plan(Study study, SolverCatalog catalog) {
        try {
            return List.of(StudyPlans.plan(study, catalog));
        } catch (PlanException toldInTheReport) {
            return List.of();
        }
    }

    private static Stream<String> given(Plan plan) {
        return Stream.concat(plan.headings().stream(), plan.inputs().stream().map(Input::key));
    }

    private static void require(
            String option,
            String key,
            String kind,
            List<Plan> plans,
            Function<Plan, Stream<String>> keys) {
        List<String> known = plans.stream().flatMap(keys).distinct().toList();
        if (!key.isEmpty() && !known.contains(key)) {
            throw new UsageException(
                    option
                            + ": no study has the "
                            + kind
                            + " '"
                            + key
                            + "'."
                            + Suggestions.didYouMean(key, known));
        }
    }
}
