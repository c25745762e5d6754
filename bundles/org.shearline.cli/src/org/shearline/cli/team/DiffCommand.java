package org.shearline.cli.team;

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
import org.shearline.team.merge.Change;
import org.shearline.team.merge.Diff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists what differs between two project files. */
@Command(
        name = "diff",
        sortOptions = false,
        description = "List what changed from one project file to another.",
        footer = {"%nExample:", "  shearline diff old.shear new.shear"})
public final class DiffCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(index = "0", paramLabel = "A.shear", description = "The earlier version.")
    private Path before;

    @Parameters(index = "1", paramLabel = "B.shear", description = "The later version.")
    private Path after;

    @Mixin private OutputOptions output = new OutputOptions();

    public DiffCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        List<Change> changes =
                Diff.between(ProjectVersions.read(before), ProjectVersions.read(after));
        if (changes.isEmpty()) {
            context.tell("No differences.");
        }
        output.print(
                context,
                () -> changes.stream().map(change -> change + "\n").collect(Collectors.joining()),
                () -> rows(changes),
                () -> changes.stream().map(DiffCommand::fields).toList());
        return Exit.DONE;
    }

    private static List<List<?>> rows(List<Change> changes) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("change", "element", "field", "before", "after"));
        changes.forEach(change -> rows.add(new ArrayList<>(fields(change).values())));
        return rows;
    }

    private static Map<String, Object> fields(Change change) {
        return object(
                "change", change.kind().toString(),
                "element", change.subject(),
                "field", change.field(),
                "before", change.before(),
                "after", change.after());
    }
}
