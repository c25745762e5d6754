package org.shearline.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.Progress;
import org.shearline.engine.RunOptions;
import org.shearline.engine.SolverCatalog;
import org.shearline.model.Calibration;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.content.Labels;
import org.shearline.model.file.Projects;
import org.shearline.report.plots.FigureOptions;
import org.shearline.report.svg.Markup;

/**
 * A report of a project as it is now. Make it on the thread that owns the model, and then {@link
 * #render} it on any. The same project and options always give the same bytes.
 */
public final class Report {

    private final String title;
    private final String notes;
    private final String file;
    private final List<Chapter> chapters = new ArrayList<>();

    /** A report of every study and calibration. */
    public Report(Project project, SolverCatalog catalog) {
        this(project, project.getStudies(), project.getCalibrations(), catalog);
    }

    /** A report of some studies, and of the calibrations that they use. */
    public Report(Project project, List<Study> studies, SolverCatalog catalog) {
        this(project, studies, List.of(), catalog);
    }

    private Report(
            Project project, List<Study> studies, List<Calibration> others, SolverCatalog catalog) {
        title = Labels.name(project);
        notes = Objects.requireNonNullElse(project.getNotes(), "");
        file = Projects.path(project).map(Path::getFileName).map(Path::toString).orElse("");
        studies.forEach(study -> chapters.add(new StudyChapter(study, catalog)));
        List<Calibration> calibrations = new ArrayList<>(others);
        studies.forEach(study -> calibrations.add(study.getCalibration()));
        calibrations.stream()
                .filter(calibration -> calibration != null && !calibration.eIsProxy())
                .distinct()
                .forEach(calibration -> chapters.add(new CalibrationChapter(calibration, catalog)));
        List<SolverDescriptor> solvers =
                studies.stream()
                        .map(Study::getSolver)
                        .distinct()
                        .flatMap(id -> catalog.find(id).stream())
                        .map(Solver::descriptor)
                        .toList();
        if (!solvers.isEmpty()) {
            chapters.add(new MethodChapter(solvers));
        }
    }

    /**
     * Runs the studies and writes the page. A study that cannot be run says why in its place.
     *
     * @throws CancellationException if the progress says so
     */
    public RenderedReport render(FigureOptions options, RunOptions run, Progress progress) {
        var page = new Page(options, run, progress);
        header(page);
        for (int i = 0; i < chapters.size(); i++) {
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
            page.chapter(i + 1, chapters.get(i));
        }
        String html = head() + "<body>\n" + page.html() + "</body>\n</html>\n";
        return new RenderedReport(html, page.figuresByFileName(), page.problems());
    }

    private void header(Page page) {
        Html html = page.html().open("header").element("h1", title).paragraph(notes, "notes");
        String units = page.options().inch() ? "Inch units." : "Metric units.";
        html.paragraph(
                "Computed by Shearline" + (file.isEmpty() ? "" : " from " + file) + ". " + units,
                "quiet");
        if (chapters.isEmpty()) {
            html.paragraph("The project has no studies yet.", "");
        }
        html.open("nav").open("ol");
        for (int i = 0; i < chapters.size(); i++) {
            html.open("li").element("a", chapters.get(i).title(), "href", "#" + Page.anchor(i + 1));
            html.close();
        }
        html.close().close().close();
    }

    private String head() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8"/>
                <meta http-equiv="Content-Security-Policy" \
                content="default-src 'none'; style-src 'unsafe-inline'"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                """
                + ("<title>" + Markup.escape(title) + "</title>\n")
                + ("<style>\n" + styleSheet() + "</style>\n</head>\n");
    }

    private static String styleSheet() {
        try (InputStream css = Report.class.getResourceAsStream("report.css")) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
