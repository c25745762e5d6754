package org.shearline.cli.support;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.Progress;
import org.shearline.engine.RunOptions;
import org.shearline.engine.Runner;
import org.shearline.tables.results.CurveCsv;
import org.shearline.tables.results.ResultFormat;
import org.shearline.tables.results.ResultWriter;
import org.shearline.tables.results.TextResults;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs plans and writes their results as they come. It holds the options that say how. */
public final class ResultPrinter {

    private final Context context;

    @Mixin private OutputOptions output = new OutputOptions();

    @Option(names = "--all", description = "In text, show every output, not only the main ones.")
    private boolean all;

    @Option(
            names = "--curves",
            description = "Add each case's curves to JSON; as CSV, print their points instead.")
    private boolean curves;

    @Mixin private RunFlags run = new RunFlags();

    private final Failures failures = new Failures();

    public ResultPrinter(Context context) {
        this.context = context;
    }

    public OutputOptions output() {
        return output;
    }

    /** Refuses, before any work, what the format cannot hold. */
    public void check(List<Plan> plans) {
        run.options();
        ResultFormat format = output.format();
        if (curves && format != ResultFormat.JSON && format != ResultFormat.CSV) {
            throw new UsageException("--curves needs --format json or csv.");
        }
        if (format == ResultFormat.XLSX) {
            if (output.path().isEmpty()) {
                throw new UsageException("A spreadsheet needs a file: add --out FILE.xlsx.");
            }
            plans.forEach(Runner::requireKeepable);
        }
    }

    /** The cases of one plan. */
    public void printCases(Plan plan, OutputStream out) throws IOException {
        print(List.of(plan), false, out);
    }

    /** Several studies in one document. */
    public void printStudies(List<Plan> plans, OutputStream out) throws IOException {
        print(plans, true, out);
    }

    /** Sums up the failures, and gives the exit status. */
    public int finish() {
        failures.summarise(this::tellFailure);
        return failures.isEmpty() ? Exit.DONE : Exit.FAILED;
    }

    /** Whether a case has failed for want of this input. */
    public boolean lacked(String key) {
        return failures.lacked(key);
    }

    private void print(List<Plan> plans, boolean asStudies, OutputStream out) throws IOException {
        ResultWriter writer = writer(plans, asStudies, out);
        RunOptions options = run.options().withCurves(curves);
        boolean rowsScrollPast = isOnTerminal() && output.format() != ResultFormat.TEXT;
        try {
            for (Plan plan : plans) {
                writer.begin(plan);
                Runner.stream(
                        plan,
                        options,
                        rowsScrollPast ? Progress.NONE : context.progress(),
                        result -> new Ready(result, writer.prepare(result)),
                        this::write);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.finish();
    }

    private ResultWriter writer(List<Plan> plans, boolean asStudies, OutputStream out)
            throws IOException {
        ResultFormat format = output.format();
        if (format == ResultFormat.TEXT) {
            return new TextResults(out, all);
        }
        if (format == ResultFormat.CSV && curves) {
            return new CurveCsv(out);
        }
        return asStudies ? format.openForStudies(out, plans) : format.open(out, plans.get(0));
    }

    private void write(Ready ready) {
        CaseResult result = ready.result();
        if (result.isFailed()) {
            failures.add(result, this::tellFailure);
        }
        try {
            ready.prepared().write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Text on the terminal already shows them. */
    private void tellFailure(String message) {
        if (!isOnTerminal() || output.format() != ResultFormat.TEXT) {
            context.tell(message);
        }
    }

    private boolean isOnTerminal() {
        return output.path().isEmpty() && context.resultsOnTerminal();
    }

    private record Ready(CaseResult result, ResultWriter.Prepared prepared) {}
}
