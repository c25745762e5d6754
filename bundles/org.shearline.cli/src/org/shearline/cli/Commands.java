package org.shearline.cli;

import java.util.List;
import org.shearline.cli.calibrate.CalibrateCommand;
import org.shearline.cli.lab.ImportCommand;
import org.shearline.cli.lab.SignalCommand;
import org.shearline.cli.project.CheckCommand;
import org.shearline.cli.project.ExampleCommand;
import org.shearline.cli.project.OptimizeCommand;
import org.shearline.cli.project.RunCommand;
import org.shearline.cli.report.ReportCommand;
import org.shearline.cli.sdk.NewSolverCommand;
import org.shearline.cli.solve.SolveCommand;
import org.shearline.cli.solve.SolversCommand;
import org.shearline.cli.support.Context;
import org.shearline.cli.team.DiffCommand;
import org.shearline.cli.team.GitSetupCommand;
import org.shearline.cli.team.MergeCommand;
import picocli.CommandLine;

/** The list of commands. */
public final class Commands {
    private static final List<String> NAMES =
            List.of(
                    "run",
                    "solve",
                    "solvers",
                    "example",
                    "check",
                    "import",
                    "signal",
                    "calibrate",
                    "optimize",
                    "report",
                    "diff",
                    "merge",
                    "git-setup",
                    "new-solver");

    private Commands() {}

    /** A parser for these arguments. It loads only the command they name, which starts faster. */
    public static CommandLine parser(String[] args, Context context) {
        CommandLine parser = new CommandLine(new ShearlineCommand());
        if (args.length > 0 && NAMES.contains(args[0])) {
            return parser.addSubcommand(create(args[0], context));
        }
        NAMES.forEach(name -> parser.addSubcommand(create(name, context)));
        return parser;
    }

    private static Object create(String name, Context context) {
        return switch (name) {
            case "run" -> new RunCommand(context);
            case "solve" -> new SolveCommand(context);
            case "solvers" -> new SolversCommand(context);
            case "example" -> new ExampleCommand(context);
            case "check" -> new CheckCommand(context);
            case "import" -> new ImportCommand(context);
            case "signal" -> new SignalCommand(context);
            case "calibrate" -> new CalibrateCommand(context);
            case "optimize" -> new OptimizeCommand(context);
            case "report" -> new ReportCommand(context);
            case "diff" -> new DiffCommand(context);
            case "merge" -> new MergeCommand(context);
            case "git-setup" -> new GitSetupCommand(context);
            case "new-solver" -> new NewSolverCommand(context);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
