package org.shearline.cli.sdk;

import java.util.concurrent.Callable;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import picocli.CommandLine.Command;

/** Reserves the command's name. */
@Command(name = "new-solver", description = "Not available yet.")
public final class NewSolverCommand implements Callable<Integer> {
    private final Context context;

    public NewSolverCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.tell("Not available yet.");
        return Exit.UNREADABLE;
    }
}
