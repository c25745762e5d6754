package org.shearline.report.html;

import java.util.List;
import org.shearline.api.Input;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Unit;

/** What each solver says of itself: its method, its range of validity and its sources. */
record MethodChapter(List<SolverDescriptor> solvers) implements Chapter {

    @Override
    public String title() {
        return "Methods and their range";
    }

    @Override
    public void write(Page page) {
        for (SolverDescriptor solver : solvers) {
            page.heading(StudyChapter.solverLine(solver));
            Html html = page.html().paragraph(solver.summary(), "");
            if (!solver.validity().isEmpty()) {
                html.open("p").element("b", "Range.").text(" " + solver.validity()).close();
            }
            ranges(
                    page,
                    solver.inputs().stream()
                            .filter(input -> input.validity().isLimited())
                            .toList());
            solver.sources().forEach(source -> html.paragraph(source, "source"));
        }
    }

    private static void ranges(Page page, List<Input> limited) {
        if (limited.isEmpty()) {
            return;
        }
        Html html = page.html().openTable("Input", "The method holds");
        for (Input input : limited) {
            Unit unit = input.quantity().unit();
            Unit shown = page.display().unit(unit);
            html.row(
                    input.quantity().label(),
                    input.validity().convert(unit, shown).describe(shown));
        }
        html.closeTable();
    }
}
