package org.shearline.cli.project;

import static org.shearline.tables.results.JsonOutput.object;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.OutputOptions;
import org.shearline.engine.study.ProjectCheck;
import org.shearline.model.file.Problem;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.tables.results.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Validates project files. The problems are its results. */
@Command(
        name = "check",
        sortOptions = false,
        description = "Validate projects; each problem is printed as FILE:LINE: message.",
        footer = {"%nExample:", "  shearline check work.shear materials.shear"})
public final class CheckCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(arity = "1..*", paramLabel = "FILE.shear", description = "The projects.")
    private List<Path> files = new ArrayList<>();

    @Mixin private OutputOptions output = new OutputOptions();

    public CheckCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        List<Problem> problems = new ArrayList<>();
        int status = Exit.DONE;
        for (Path file : files) {
            status = Math.max(status, check(file, problems));
        }
        output.print(
                context,
                () -> text(problems),
                () -> rows(problems),
                () -> problems.stream().map(CheckCommand::fields).toList());
        return status;
    }

    private int check(Path file, List<Problem> problems) {
        try {
            List<Problem> found = ProjectCheck.check(Projects.load(file), context.catalog());
            problems.addAll(found);
            if (found.isEmpty()) {
                context.tell(file + " has no problems.");
            }
            return found.stream().anyMatch(Problem::isError) ? Exit.FAILED : Exit.DONE;
        } catch (ProjectException e) {
            problems.addAll(e.problems());
            if (!context.resultsOnTerminal()) {
                context.tell(e.problems().get(0).toString());
            }
            return Exit.UNREADABLE;
        }
    }

    private static String text(List<Problem> problems) {
        return problems.stream()
                .map(problem -> TextTable.printable(problem.toString()) + "\n")
                .collect(Collectors.joining());
    }

    private static List<List<?>> rows(List<Problem> problems) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("file", "line", "severity", "message"));
        problems.forEach(problem -> rows.add(new ArrayList<>(fields(problem).values())));
        return rows;
    }

    private static Map<String, Object> fields(Problem problem) {
        return object(
                "file", problem.location().file(),
                "line", problem.location().line(),
                "severity", problem.isError() ? "error" : "warning",
                "message", problem.message());
    }
}
