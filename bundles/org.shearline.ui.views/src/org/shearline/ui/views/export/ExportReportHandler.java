package org.shearline.ui.views.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.shearline.engine.RunOptions;
import org.shearline.engine.dropins.Dropins;
import org.shearline.report.html.RenderedReport;
import org.shearline.report.html.Report;
import org.shearline.report.plots.FigureOptions;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.session.DisplayUnits;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;

/** File &gt; Export Report: the active project, unsaved edits included, as one HTML file. */
public final class ExportReportHandler extends AbstractHandler {
    private static final String TITLE = "Export Report";
    private static final int MOST_PROBLEMS = 5;

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Shell shell = HandlerUtil.getActiveShellChecked(event);
        Optional<ProjectSession> session = Sessions.active();
        Optional<String> invalid = session.flatMap(ProjectSession::invalidInput);
        if (session.isEmpty()) {
            MessageDialog.openInformation(shell, TITLE, "Open the project to report on first.");
        } else if (invalid.isPresent()) {
            MessageDialog.openWarning(
                    shell, TITLE, "Correct the editor's field first: " + invalid.get());
        } else {
            String name =
                    String.valueOf(session.get().file().getFileName())
                            .replaceFirst("\\.shear$", "");
            Actions.askForFile(shell, "Report", name, "html")
                    .ifPresent(file -> export(session.get(), file));
        }
        return null;
    }

    /** Starts to write the report, and offers to open it when it is done. */
    public static void export(ProjectSession session, Path file) {
        Report report = new Report(session.project(), Dropins.running().catalog());
        FigureOptions options = FigureOptions.DEFAULTS.withInch(DisplayUnits.inch());
        List<String> problems = new CopyOnWriteArrayList<>();
        ExportJob.Writer writer =
                progress -> {
                    RenderedReport page = report.render(options, RunOptions.defaults(), progress);
                    page.write(file);
                    problems.addAll(page.problems());
                };
        new ExportJob(file, writer, () -> offer(file, problems)).schedule();
    }

    private static void offer(Path file, List<String> problems) {
        StringBuilder message = new StringBuilder("The report is in " + file + ".");
        problems.stream().limit(MOST_PROBLEMS).forEach(it -> message.append("\n\n").append(it));
        int kind = problems.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING;
        boolean open =
                MessageDialog.open(
                                kind,
                                null,
                                TITLE,
                                message.toString(),
                                SWT.NONE,
                                "&Open in Browser",
                                "Close")
                        == 0;
        if (open && !Program.launch(file.toString())) {
            MessageDialog.openInformation(
                    null, TITLE, "No browser was found. Open " + file + " in one.");
        }
    }
}
