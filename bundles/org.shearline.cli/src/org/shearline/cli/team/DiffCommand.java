package org.shearline.cli.team;

import java.util.concurrent.Callable;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import picocli.CommandLine.Command;

/** Reserves the command's name. */
@Command(name = "diff", description = "Not available yet.")
public final class DiffCommand implements Callable<Integer> {
    private final Context context;

    public DiffCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.tell("Not available yet.");
        return Exit.UNREADABLE;
    }
}
