package org.shearline.cli.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.Named;
import org.shearline.cli.support.OutputOptions;
import org.shearline.cli.support.RunFlags;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.study.ProjectCheck;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Problem;
import org.shearline.model.file.Projects;
import org.shearline.report.html.RenderedReport;
import org.shearline.report.html.Report;
import org.shearline.report.plots.FigureOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a project's report and its figures. A study that cannot run is named in the report. */
@Command(
        name = "report",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Write a report as one HTML file, and its figures as SVG.",
        footer = {
            "%nWith neither --out nor --figures, the report goes to standard output.",
            "%nExamples:",
            "  shearline report --out example.html",
            "  shearline report work.shear --out work.html --inch",
            "  shearline report work.shear --study Contact --case 5 --figures paper"
        })
public final class ReportCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE.shear",
            description = "The project (default: the built-in example).")
    private Path file;

    @Option(names = "--out", paramLabel = "FILE.html", description = "Write the report there.")
    private Path out;

    @Option(
            names = "--figures",
            paramLabel = "DIR",
            description = "Write each figure into this folder as an SVG file.")
    private Path figures;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Only this study; may be repeated.")
    private List<String> studyNames = new ArrayList<>();

    @Mixin private FigureFlags figureFlags = new FigureFlags();

    @Mixin private RunFlags runFlags = new RunFlags();

    public ReportCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        Project project = file == null ? Examples.builtIn() : Projects.load(file);
        checkTargets();
        List<Study> studies =
                studyNames.isEmpty()
                        ? project.getStudies()
                        : studyNames.stream()
                                .map(name -> Named.find(project.getStudies(), name, "study"))
                                .distinct()
                                .toList();
        FigureOptions options = figureFlags.options(studies, context.catalog());
        List<Problem> problems = ProjectCheck.check(project, studies, context.catalog());
        problems.forEach(problem -> context.tell(problem.toString()));
        Report report =
                studyNames.isEmpty()
                        ? new Report(project, context.catalog())
                        : new Report(project, studies, context.catalog());
        RenderedReport rendered = report.render(options, runFlags.options(), context.progress());
        rendered.problems().forEach(context::tell);
        write(rendered);
        boolean faulty =
                !rendered.problems().isEmpty() || problems.stream().anyMatch(Problem::isError);
        return faulty ? Exit.FAILED : Exit.DONE;
    }

    /** Refuses a wrong place before the studies are run, not after. */
    private void checkTargets() throws IOException {
        if (out != null && Files.isDirectory(out)) {
            throw new UsageException("--out needs a file's name, but " + out + " is a folder.");
        }
        if (out != null && file != null && Files.exists(out) && Files.isSameFile(out, file)) {
            throw new UsageException("--out would overwrite " + file + "; name another file.");
        }
        if (out != null && out.toString().matches("(?is).*\\.(pdf|svg|docx?|xlsx|csv|json)")) {
            throw new UsageException(
                    "The report is HTML, so name it FILE.html. A browser prints it to PDF; --figures DIR writes SVG.");
        }
        if (figures != null && Files.exists(figures) && !Files.isDirectory(figures)) {
            throw new UsageException("--figures needs a folder, but " + figures + " is a file.");
        }
    }

    private void write(RenderedReport rendered) throws IOException {
        byte[] page = rendered.html().getBytes(StandardCharsets.UTF_8);
        if (out != null) {
            OutputOptions.writeFile(out, stream -> stream.write(page));
            context.tell("Wrote " + out);
        } else if (figures == null) {
            context.out().write(page);
        }
        if (figures != null) {
            rendered.writeFigures(figures);
            int count = rendered.figures().size();
            context.tell(
                    "Wrote " + count + (count == 1 ? " figure" : " figures") + " into " + figures);
        }
    }
}
