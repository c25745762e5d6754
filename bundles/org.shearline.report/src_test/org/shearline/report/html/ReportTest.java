package org.shearline.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.engine.Progress;
import org.shearline.engine.RunOptions;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.calibration.CalibrationException;
import org.shearline.engine.calibration.CalibrationResult;
import org.shearline.engine.calibration.Calibrations;
import org.shearline.engine.calibration.Calibrator;
import org.shearline.engine.calibration.TestRecord;
import org.shearline.model.Calibration;
import org.shearline.model.CuttingTest;
import org.shearline.model.ModelFactory;
import org.shearline.model.Project;
import org.shearline.model.Regime;
import org.shearline.model.Study;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Values;
import org.shearline.model.file.Projects;
import org.shearline.report.plots.FigureOptions;
import org.shearline.report.plots.ToySolver;
import org.shearline.report.svg.Xml;

class ReportTest {
    private static final SolverCatalog CATALOG = SolverCatalog.of(new ToySolver());

    private final Project project = Projects.create("Shaft");

    private Study study(String name, String speed) {
        Regime regime = ModelFactory.eINSTANCE.createRegime();
        regime.setName("Finishing");
        regime.setSource("Shop manual, page 7");
        regime.setFeed(0.254);
        project.getRegimes().add(regime);
        Study study = ModelFactory.eINSTANCE.createStudy();
        study.setName(name);
        study.setSolver("toy");
        study.setRegime(regime);
        study.getOverrides().add(Values.parameter("speed", speed));
        project.getStudies().add(study);
        return study;
    }

    private RenderedReport render(FigureOptions options) {
        return new Report(project, CATALOG).render(options, RunOptions.defaults(), Progress.NONE);
    }

    private Xml page() {
        return Xml.parse(render(FigureOptions.DEFAULTS).html());
    }

    private static void assertHas(List<String> texts, String part) {
        assertTrue(
                texts.stream().anyMatch(text -> text.contains(part)), part + " is not in " + texts);
    }

    @Test
    void itHoldsInputsWithSourcesResultsDiagnosticsAndTheMethod() {
        study("Speeds", "100;400");
        Xml page = page();
        assertHas(page.texts("tr"), "Feedf0.254 mm/revRegime Finishing");
        assertHas(page.texts("tr"), "Rake angleγ0°Default");
        assertHas(page.texts("p"), "Regime Finishing: Shop manual, page 7");
        assertHas(page.texts("tr"), "Cutting forceFcN10004000");
        assertHas(page.texts("tr"), "Elastic frictionμ21.254–");
        assertHas(page.texts("li"), "warning too-fast in case 2. Friction is lost in the noise");
        assertHas(page.texts("h3"), "Toy (toy, version 2.3.4)");
        assertHas(page.texts("p"), "Range. Holds nowhere.");
        assertHas(page.texts("tr"), "Cutting speedfrom 20 to 600 m/min");
        assertHas(page.texts("figcaption"), "Figure 1. Chip and tool in contact.");
        assertEquals(page.texts("figure").size(), page.texts("svg").size());
    }

    @Test
    void itNeedsNoOtherFileAndIsTheSameEachTime() {
        study("Speeds", "100+-5");
        String html = render(FigureOptions.DEFAULTS).html();
        assertFalse(html.matches("(?s).*(<script|<link|src=|url\\(|href=\"[^#]).*"));
        assertEquals(html, render(FigureOptions.DEFAULTS).html());
        assertHas(Xml.parse(html).texts("tr"), "100 m/min ± 5 m/min");
        assertHas(Xml.parse(html).texts("small"), "902 to 1098");
    }

    @Test
    void markupInNamesStaysTextAndStaysOutOfFileNames(@TempDir Path folder) throws IOException {
        String name = "../</title><script>alert('Steel')</script> Сталь";
        project.setName(name);
        Study study = study(name, "100;200");
        study.setNotes(name + (char) 1);
        study.getRegime().setName(name);
        study.getRegime().setSource(name);
        RenderedReport report = render(FigureOptions.DEFAULTS);
        Xml page = Xml.parse(report.html());
        assertEquals(List.of(), page.texts("script"));
        assertEquals(List.of(name), page.texts("h1"));
        report.writeFigures(folder.resolve("a #b"));
        Path first = folder.resolve("a #b/01-title-script-alert-steel-scrip-contact.svg");
        assertEquals(
                List.of("Chip and tool in contact"),
                Xml.parse(Files.readString(first)).texts("title"));
    }

    @Test
    void whatCannotBeComputedIsSaidAndTheRestIsReported() {
        study("Lost", "100").setSolver("missing");
        study("Partly", "100;-5");
        study("Huge", "100..200:1000000");
        RenderedReport report = render(FigureOptions.DEFAULTS);
        assertEquals(3, report.problems().size());
        assertHas(report.problems(), "Lost: The solver 'missing' is not installed.");
        assertHas(report.problems(), "Partly: 1 of the 2 cases failed: speed = -5 m/min");
        assertHas(report.problems(), "Huge: There are 1,000,000 cases");
        assertHas(Xml.parse(report.html()).texts("tr"), "Cutting forceFcN1000–");
    }

    @Test
    void inchUnitsReachTheTables() {
        study("Speeds", "30.48");
        assertHas(
                Xml.parse(render(FigureOptions.DEFAULTS.withInch(true)).html()).texts("tr"),
                "Feedf0.01 in/rev");
    }

    @Test
    void aLongStudyListsItsFirstCasesAndSaysSo() {
        study("Long", "100..200:1500");
        Xml page = page();
        assertHas(page.texts("p"), "of the first 1000 cases");
        assertHas(page.texts("tr"), "100 to 200 m/min (1500 values)");
        assertTrue(page.texts("tr").size() < 1020);
    }

    @Test
    void laterEditsDoNotReachAReportThatWasTaken() {
        Study study = study("Before", "100");
        var report = new Report(project, CATALOG);
        String expected = render(FigureOptions.DEFAULTS).html();
        study.setName("After");
        study.getRegime().setFeed(9);
        assertEquals(
                expected,
                report.render(FigureOptions.DEFAULTS, RunOptions.defaults(), Progress.NONE).html());
    }

    @Test
    void aCalibrationIsPlottedOnlyWhileItsSeriesGivesItsConstants() throws CalibrationException {
        TestSeries series = ModelFactory.eINSTANCE.createTestSeries();
        project.getSeries().add(series);
        for (int i = 1; i <= 6; i++) {
            CuttingTest test = ModelFactory.eINSTANCE.createCuttingTest();
            Values.set(test, "uncut_thickness", 0.05 * i);
            Values.set(test, "width", 1.0);
            Values.set(test, "measured_cutting_force", 1700 * Math.pow(0.05 * i, 0.75) + i % 2);
            series.getTests().add(test);
        }
        CalibrationResult fit = Calibrator.calibrate(TestRecord.of(series), Progress.NONE);
        Calibration calibration = Calibrations.create("Fit", fit, fit.best());
        calibration.setSeries(series);
        project.getCalibrations().add(calibration);
        assertHas(page().texts("th"), "confidence interval");
        assertFalse(page().texts("figure").isEmpty());

        Values.set(series.getTests().get(0), "measured_cutting_force", 250.0);
        assertHas(page().texts("p"), "does not give these constants");
        assertEquals(List.of(), page().texts("figure"));
    }

    @Test
    void itCanBeCancelled() {
        study("Speeds", "100");
        Progress cancelled =
                new Progress() {
                    @Override
                    public boolean isCancelled() {
                        return true;
                    }
                };
        var report = new Report(project, CATALOG);
        assertThrows(
                CancellationException.class,
                () -> report.render(FigureOptions.DEFAULTS, RunOptions.defaults(), cancelled));
    }

    @Test
    void aProjectWithoutStudiesSaysSo() {
        assertHas(page().texts("p"), "no studies");
    }
}
