package org.shearline.cli.team;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.team.git.GitSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes plain git call {@link MergeCommand} for project files. */
@Command(
        name = "git-setup",
        sortOptions = false,
        description = "Make plain git merge this repository's projects with Shearline.",
        footer = {"%nRun it once in each clone:", "  shearline git-setup"})
public final class GitSetupCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "A folder in the repository; the current one by default.")
    private Path folder = Path.of("");

    @Option(
            names = "--command",
            paramLabel = "PATH",
            description = "The program that git is to run; this installation's by default.")
    private String command;

    public GitSetupCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        String launcher = command == null ? ownLauncher() : command;
        Path top = GitSetup.installDriver(folder, launcher);
        context.tell("Git now merges the projects in " + top + " with " + launcher + ".");
        context.tell("Commit .gitattributes, and have each colleague run 'shearline git-setup'.");
        return Exit.DONE;
    }

    /** A checkout builds into a new folder under .product each time, so its own script is used. */
    private static String ownLauncher() {
        String home = System.getProperty("shearline.home");
        if (home == null) {
            return "shearline";
        }
        Path folder = Path.of(home).toAbsolutePath().normalize();
        if (folder.resolve("..").normalize().endsWith(".product")) {
            folder = folder.resolve("../..").normalize();
        }
        return folder.resolve(File.separatorChar == '\\' ? "shearline.cmd" : "shearline")
                .toString();
    }
}
