package org.shearline.cli.team;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.team.merge.Choices;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.ProjectMerge;
import org.shearline.team.merge.Side;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The three-way merge, in the form that git expects of a merge driver. */
@Command(
        name = "merge",
        sortOptions = false,
        description = "Merge two versions of a project into OURS; exit 1 on a conflict.",
        footer = {
            "%nOn a conflict OURS is still a whole project, with everything else merged. It has",
            "our value of a setting that both changed, and keeps what one side deleted.",
            "%nExamples:",
            "  shearline merge base.shear mine.shear theirs.shear",
            "  shearline merge --prefer theirs base.shear mine.shear theirs.shear"
        })
public final class MergeCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(index = "0", paramLabel = "BASE", description = "The version both started from.")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", description = "Our version; takes the result.")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
    private Path theirs;

    @Option(
            names = "--prefer",
            paramLabel = "SIDE",
            description = "Settle every conflict for ours or theirs, and say so.")
    private Side preferred;

    @Option(
            names = "--name",
            paramLabel = "PATH",
            description = "What to call the file in messages.")
    private String name;

    @Option(
            names = "--common-base",
            description = "For git, when it merges two ancestors: a conflict keeps BASE's value.")
    private boolean commonBase;

    public MergeCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        String file = Objects.toString(name, ours.toString());
        ProjectMerge merge = read(file);
        if (commonBase) {
            Projects.save(merge.commonBase(), ours);
            return Exit.DONE;
        }
        Set<Conflict> conflicts = new LinkedHashSet<>();
        Choices choices =
                conflict -> {
                    conflicts.add(conflict);
                    return Optional.ofNullable(preferred);
                };
        Projects.save(merge.merge(choices).project(), ours);
        merge.notes()
                .forEach(
                        note ->
                                context.tell(
                                        file
                                                + ": "
                                                + note
                                                + ". Correct any other file that refers to it."));
        String verdict =
                preferred == null
                        ? "conflict"
                        : "took " + preferred.name().toLowerCase(Locale.ROOT);
        conflicts.forEach(conflict -> context.tell(file + ": " + verdict + ": " + conflict));
        if (conflicts.isEmpty() || preferred != null) {
            return Exit.DONE;
        }
        context.tell(
                file
                        + " now has everything else merged, our value where both changed one, and"
                        + " whatever only one side deleted. Edit it to settle each conflict.");
        return Exit.FAILED;
    }

    private ProjectMerge read(String file) throws IOException {
        try {
            return new ProjectMerge(
                    ProjectVersions.readBase(base),
                    ProjectVersions.read(ours),
                    ProjectVersions.read(theirs));
        } catch (ProjectException e) {
            // Git's temporary files have names that do not say whose they are.
            Path broken = e.problems().get(0).location().file();
            String whose = ours.equals(broken) ? "our" : "their";
            context.tell(
                    file
                            + " was not merged and holds none of their changes, because "
                            + (base.equals(broken) ? "the base" : whose)
                            + " version cannot be read:");
            throw e;
        }
    }
}
