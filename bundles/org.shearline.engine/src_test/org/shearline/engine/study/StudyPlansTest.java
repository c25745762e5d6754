package org.shearline.engine.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shearline.engine.Plan;
import org.shearline.engine.SolverCatalog;
import org.shearline.engine.Turner;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.file.Problem;
import org.shearline.model.file.Projects;

class StudyPlansTest {
    private static final SolverCatalog CATALOG = SolverCatalog.of(new Turner());
    private static final String PROJECT =
            """
            <shearline version="1"><name>P</name>
            <material id="hard"><name>Hard</name><kienzle_kc11>2000</kienzle_kc11>
              <kienzle_mc>0.3</kienzle_mc></material>
            <material id="soft"><name>Soft</name><kienzle_kc11>800</kienzle_kc11></material>
            <regime id="r"><name>R</name><speed>100</speed><feed>0.1</feed><depth>1</depth></regime>
            <series id="t"><name>T</name>
              <test id="a"><parameter key="feed">0.2</parameter><parameter key="speed">50</parameter></test>
              <test id="b"><material ref="soft"/><parameter key="note">worn</parameter></test></series>
            <study id="s"><name>S</name><solver>turner</solver>
              <material ref="hard"/><regime ref="r"/><series ref="t"/>
              <override key="speed">300</override></study></shearline>
            """;

    private static Project read(String text) throws IOException {
        return Projects.read(text.getBytes(StandardCharsets.UTF_8), Path.of("p.shear"));
    }

    private static Study study() throws IOException {
        return read(PROJECT).getStudies().get(0);
    }

    private static String problemAfter(String from, String to) throws IOException {
        List<Problem> problems = ProjectCheck.check(read(PROJECT.replace(from, to)), CATALOG);
        assertEquals(1, problems.size(), problems.toString());
        return problems.get(0).toString();
    }

    @Test
    void anOverrideBeatsATestWhichBeatsTheRegime() throws IOException {
        assertEquals(
                Map.of(
                        "feed",
                        0.2,
                        "depth",
                        1.0,
                        "speed",
                        300.0,
                        "kienzle_kc11",
                        2e3,
                        "kienzle_mc",
                        0.3),
                StudyPlans.plan(study(), CATALOG).get(0).inputs().asMap());
    }

    @Test
    void aTestsOwnMaterialTakesNothingFromTheStudys() throws IOException {
        Plan plan = StudyPlans.plan(study(), CATALOG);
        assertEquals(800.0, plan.get(1).value("kienzle_kc11").orElseThrow());
        assertEquals(0.0, plan.get(1).value("kienzle_mc").orElseThrow());
        assertEquals(Map.of("material", "Soft", "note", "worn"), plan.get(1).carried());
    }

    @Test
    void aPlanDoesNotFollowLaterEdits() throws IOException {
        Study study = study();
        Plan plan = StudyPlans.plan(study, CATALOG);
        study.getRegime().setDepth(9);
        assertEquals(1.0, plan.get(0).value("depth").orElseThrow());
    }

    @Test
    void aVariableWithNoValueIsRunAtTheMiddleOfItsRangeAndSaysSo() throws IOException {
        String varied =
                "<optimization><variable key='depth'><min>1</min><max>4</max></variable></optimization>";
        Project project =
                read(
                        PROJECT.replace("<depth>1</depth>", "")
                                .replace("</study>", varied + "</study>"));
        assertEquals(List.of(), ProjectCheck.check(project, CATALOG));
        Plan plan = StudyPlans.plan(project.getStudies().get(0), CATALOG);
        assertEquals(2.5, plan.get(0).value("depth").orElseThrow());
        assertEquals("middle-of-range", plan.get(0).problems().get(0).code());
    }

    @Test
    void eachInputKnowsItsOrigin() throws IOException {
        Map<String, Origin> origins = Origin.of(study(), new Turner().descriptor());
        assertEquals("Regime R", origins.get("depth").describe());
        assertEquals("2 materials", origins.get("kienzle_kc11").describe());
        assertEquals(Origin.Kind.SERIES, origins.get("feed").kind());
        assertEquals(List.of(300.0), origins.get("speed").values());
    }

    @Test
    void problemsWithTheSolverNameTheirLine() throws IOException {
        assertEquals(List.of(), ProjectCheck.check(read(PROJECT), CATALOG));
        assertEquals(
                "p.shear:11: Study S: speed = -3 m/min, but it must be above 0 m/min.",
                problemAfter(">300<", ">-3<"));
        assertEquals(
                "p.shear:11: Study S: The solver turner has no input 'sped'. Did you mean 'speed'?",
                problemAfter("<override key=\"speed\"", "<override key=\"sped\""));
        assertEquals(
                "p.shear:9: Study S: depth is missing (Depth of cut, mm).",
                problemAfter("<depth>1</depth>", ""));
        assertTrue(problemAfter(">turner<", ">wear<").contains("'wear' is not installed"));
    }
}
