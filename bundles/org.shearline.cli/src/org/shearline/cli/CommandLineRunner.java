package org.shearline.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.InputException;
import org.shearline.api.unit.ValueException;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.PlanException;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns whatever goes wrong into a message and an exit status. */
public final class CommandLineRunner {
    private static final int HELP_WIDTH = 100;

    private CommandLineRunner() {}

    /** On the process's standard streams; gives the exit status. */
    public static int run(String[] args, SolverCatalog catalog) {
        return run(args, Context.ofProcess(catalog));
    }

    /** Gives the exit status. */
    public static int run(String[] args, Context context) {
        if (args.length > 0 && "help".equals(args[0])) {
            return run(
                    args.length > 1 ? new String[] {args[1], "-h"} : new String[] {"-h"}, context);
        }
        boolean debug = List.of(args).contains("--debug");
        CommandLine parser = Commands.parser(args, context);
        parser.setOut(context.textOut())
                .setErr(context.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setParameterExceptionHandler((e, given) -> misuse(e, context))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, debug, context));
        try {
            return parser.execute(args);
        } catch (VirtualMachineError | LinkageError e) {
            return failure(e, debug, context);
        } finally {
            context.textOut().flush();
            context.err().flush();
        }
    }

    private static int misuse(ParameterException problem, Context context) {
        CommandLine command = problem.getCommandLine();
        String message = problem.getMessage();
        if (problem instanceof UnmatchedArgumentException unmatched) {
            message = unknown(unmatched.getUnmatched().get(0), command);
        }
        context.tell(message);
        context.tell("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.UNREADABLE;
    }

    private static String unknown(String argument, CommandLine command) {
        if (argument.startsWith("-")) {
            List<String> options = new ArrayList<>();
            for (OptionSpec option : command.getCommandSpec().options()) {
                Stream.of(option.names()).filter(n -> n.startsWith("--")).forEach(options::add);
            }
            String name = argument.split("=", 2)[0];
            return "There is no option '" + name + "'." + Suggestions.didYouMean(name, options);
        }
        if (command.getParent() == null) {
            return "There is no command '"
                    + argument
                    + "'."
                    + Suggestions.didYouMean(argument, command.getSubcommands().keySet());
        }
        return "'" + argument + "' is one argument too many.";
    }

    private static int failure(Throwable thrown, boolean debug, Context context) {
        Throwable cause = thrown instanceof UncheckedIOException io ? io.getCause() : thrown;
        if (context.isPipeClosed()) {
            return Exit.PIPE_CLOSED;
        }
        if (isWorded(cause)) {
            String.valueOf(cause.getMessage()).lines().forEach(context::tell);
        } else if (cause instanceof OutOfMemoryError) {
            context.tell("There is not enough memory. SHEARLINE_OPTS=-Xmx2g gives it more.");
        } else {
            context.tell("Shearline has a fault: " + cause + ". --debug shows where.");
        }
        if (debug) {
            cause.printStackTrace(context.err());
        }
        return Exit.UNREADABLE;
    }

    /** Whether the message was written for the user. */
    private static boolean isWorded(Throwable cause) {
        return cause instanceof IOException
                || cause instanceof UsageException
                || cause instanceof PlanException
                || cause instanceof InputException
                || cause instanceof ValueException
                || cause instanceof InvalidPathException;
    }
}
