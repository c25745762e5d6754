package org.shearline.cli.support;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.shearline.engine.Progress;
import org.shearline.engine.SolverCatalog;
import org.shearline.tables.results.TextTable;

/** What a command works with: the solvers, a stream for results, and one for messages. */
public final class Context {
    private final SolverCatalog catalog;
    private final StandardOutput out;
    private final PrintWriter textOut;
    private final PrintWriter err;
    private final boolean messagesOnTerminal;
    private boolean refusalsTold;

    /** Progress is shown only if the messages go to a terminal. */
    public Context(
            SolverCatalog catalog, OutputStream out, OutputStream err, boolean messagesOnTerminal) {
        this.catalog = catalog;
        this.out = new StandardOutput(out);
        this.textOut = new PrintWriter(this.out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.messagesOnTerminal = messagesOnTerminal;
    }

    /** On the process's own streams. What a solver prints can then not get among the results. */
    public static Context ofProcess(SolverCatalog catalog) {
        System.setOut(System.err);
        // Java cannot tell whether standard error alone is a terminal; the start script can.
        boolean terminal = Boolean.getBoolean("shearline.terminal") || System.console() != null;
        return new Context(
                catalog,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminal);
    }

    /** The first call names the bundles that were refused. */
    public SolverCatalog catalog() {
        if (!refusalsTold) {
            refusalsTold = true;
            catalog.problems().forEach(this::tell);
        }
        return catalog;
    }

    /** Standard output, for results only. */
    public OutputStream out() {
        return out;
    }

    /** Standard output as text; flushed when the command ends. */
    public PrintWriter textOut() {
        return textOut;
    }

    /** Standard error. */
    public PrintWriter err() {
        return err;
    }

    /** One line on standard error. */
    public void tell(String message) {
        err.println(TextTable.printable(message));
    }

    /** Shows on a terminal how far a long run is. */
    public Progress progress() {
        return messagesOnTerminal ? new ProgressLine(err) : Progress.NONE;
    }

    /** Whether the user sees results and messages together. */
    public boolean resultsOnTerminal() {
        return messagesOnTerminal && System.console() != null;
    }

    public boolean isPipeClosed() {
        return out.isPipeClosed();
    }
}
