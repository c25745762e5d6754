package org.shearline.ui.views.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Progress;
import org.shearline.engine.ResultSet;
import org.shearline.model.file.SafeFiles;
import org.shearline.tables.results.ResultFormat;
import org.shearline.tables.results.ResultWriter;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.views.analysis.Analysis;
import org.shearline.ui.views.live.LiveAnalysis;

/** File &gt; Export Results: the cases of the shown study. */
public final class ExportResultsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Shell shell = HandlerUtil.getActiveShellChecked(event);
        Optional<ResultSet> results =
                LiveAnalysis.get().state().current().flatMap(Analysis::results);
        if (results.isEmpty()) {
            MessageDialog.openInformation(
                    shell,
                    "Export Results",
                    "There are no current results to export. Select a study, and wait until the Results view shows them.");
            return null;
        }
        Actions.askForFile(shell, "Results", results.get().title(), "xlsx", "csv", "json")
                .ifPresent(file -> export(results.get(), file));
        return null;
    }

    /** Starts to write the results in the format that the file's name asks for. */
    public static Job export(ResultSet results, Path file) {
        Job job = new ExportJob(file, progress -> write(results, file, progress), () -> {});
        job.schedule();
        return job;
    }

    private static void write(ResultSet results, Path file, Progress progress) throws IOException {
        ResultFormat format = ResultFormat.ofFile(file.toString()).orElseThrow();
        SafeFiles.stream(
                file,
                out -> {
                    ResultWriter writer = format.open(out, results.plan());
                    writer.begin(results.plan());
                    for (CaseResult result : results.cases()) {
                        if (progress.isCancelled()) {
                            throw new CancellationException();
                        }
                        writer.write(result);
                        progress.update(result.source().index(), results.cases().size());
                    }
                    writer.finish();
                });
    }
}
