package org.shearline.report.html;

import java.util.Map;
import java.util.Objects;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.study.StudyPlans;
import org.shearline.model.Calibration;
import org.shearline.model.content.Values;

/** A stored calibration. */
final class CalibrationChapter implements Chapter {

    private final String title;
    private final String law;
    private final Map<String, Object> constants;

    CalibrationChapter(Calibration calibration, SolverCatalog catalog) {
        title = "Calibration " + StudyPlans.name(calibration);
        law = Objects.requireNonNullElse(calibration.getLaw(), "");
        constants = Values.of(calibration);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void write(Page page) {
        page.html().paragraph("Law " + law + ".", "quiet").openTable("Constant", "Value");
        constants.forEach((key, value) -> page.html().row(key, Values.text(value)));
        page.html().closeTable();
    }
}
