package org.shearline.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shearline.engine.Progress;
import org.shearline.engine.RunOptions;
import org.shearline.report.figure.Figure;
import org.shearline.report.plots.Display;
import org.shearline.report.plots.FigureOptions;
import org.shearline.report.svg.Svg;

/** A report while it is written: its text, its numbered figures and what went wrong. */
final class Page {

    private static final int LONGEST_STEM = 40;

    private final Html html = new Html();
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final FigureOptions options;
    private final RunOptions run;
    private final Progress progress;
    private String chapter = "";

    Page(FigureOptions options, RunOptions run, Progress progress) {
        this.options = options;
        this.run = run;
        this.progress = progress;
    }

    Html html() {
        return html;
    }

    FigureOptions options() {
        return options;
    }

    Display display() {
        return new Display(options.inch());
    }

    RunOptions run() {
        return run;
    }

    Progress progress() {
        return progress;
    }

    void chapter(int number, Chapter content) {
        chapter = content.title();
        html.open("section", "id", anchor(number));
        html.open("h2").element("span", Integer.toString(number)).text(" " + chapter).close();
        content.write(this);
        html.close();
    }

    static String anchor(int chapterNumber) {
        return "chapter-" + chapterNumber;
    }

    void heading(String text) {
        html.element("h3", text);
    }

    /** Says in the report, and to whoever asked for it, that something could not be computed. */
    void problem(String message) {
        html.paragraph(message, "problem");
        problems.add(chapter + ": " + message);
    }

    void figures(List<Figure> group) {
        if (group.isEmpty()) {
            return;
        }
        heading("Figures");
        html.open("div", "class", "figures");
        for (Figure figure : group) {
            int number = figures.size() + 1;
            figures.put(fileName(number, figure), figure);
            html.open("figure", "class", Svg.isWide(figure) ? "wide" : "").svg(figure);
            html.open("figcaption").element("b", "Figure " + number + ". " + figure.title() + ".");
            html.text(" ").typeset(figure.caption()).close().close();
        }
        html.close();
    }

    /** Only letters and digits come from the chapter's name, so it can name no other folder. */
    private String fileName(int number, Figure figure) {
        var stem = new StringBuilder();
        chapter.codePoints()
                .limit(LONGEST_STEM)
                .map(
                        letter ->
                                Character.isLetterOrDigit(letter)
                                        ? Character.toLowerCase(letter)
                                        : '-')
                .forEach(stem::appendCodePoint);
        String name = (number < 10 ? "0" : "") + number + "-" + stem + "-" + figure.id();
        return name.replaceAll("[^\\p{L}\\p{N}]+", "-") + ".svg";
    }

    Map<String, Figure> figuresByFileName() {
        return figures;
    }

    List<String> problems() {
        return problems;
    }
}
