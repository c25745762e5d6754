package org.shearline.tables.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shearline.model.CuttingTest;
import org.shearline.model.Project;
import org.shearline.model.check.Validator;
import org.shearline.model.content.Values;
import org.shearline.model.file.Projects;
import org.shearline.tables.Table;
import org.shearline.tables.TableOptions;
import org.shearline.tables.TableReader;
import org.shearline.tables.TestData;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.series.SeriesTarget.NewTest;

class TableImportTest {
    private static final Path FILE = Path.of("lab", "day 2.csv");

    private final Project project = Projects.create("Work");

    @Test
    void uncertaintyStaysWithItsValue() throws IOException {
        Table table = read("K;Fc, kN;rake\n1,98 ± 0,05;2+-1%;\n");

        new SeriesTarget(project, "Dry", FILE)
                .add(TableImport.of(table, TestData.ANY_TEST, NewTest.EMPTY).tests());

        assertEquals(
                Map.of("chip_compression", "1.98+-0.05", "measured_cutting_force", "2000+-20"),
                Values.of(project.getSeries().get(0).getTests().get(0)));
        assertEquals(List.of(), Validator.check(project));
    }

    @Test
    void rowsBecomeTestsThatSurviveASave() throws IOException {
        Table table = read("h;Fc, kN;b;Примечание;rake\n0,1;1,5;;<b>&\u0007;x\n0,2;2;3;;y\n");
        NewTest fill = new NewTest(Map.of("width", 2.0), Optional.empty());

        new SeriesTarget(project, "Dry", FILE)
                .add(TableImport.of(table, TestData.ANY_TEST, fill).tests());
        Project saved = Projects.read(Projects.toBytes(project), null);

        List<CuttingTest> tests = saved.getSeries().get(0).getTests();
        assertEquals(
                Map.of(
                        "uncut_thickness",
                        0.1,
                        "measured_cutting_force",
                        1500.0,
                        "width",
                        2.0,
                        "Примечание",
                        "<b>&",
                        "rake (carried)",
                        "x"),
                Values.of(tests.get(0)));
        assertEquals(3.0, Values.of(tests.get(1)).get("width"));
        assertEquals("day 2.csv", saved.getSeries().get(0).getSource());
        assertEquals(List.of(), Validator.check(saved));
    }

    @Test
    void impossibleAndEmptyRowsAreLeftOut() throws IOException {
        Table table = read("rake;h\na;-0,1\nb;\nc;0,1\n");

        TableImport rows = TableImport.of(table, TestData.ANY_TEST, NewTest.EMPTY);

        assertEquals(1, rows.tests().size());
        assertEquals(
                List.of(
                        "t.csv:2: column 2 (h): uncut_thickness = -0.1 mm, but it must be above 0 mm",
                        "t.csv:3: the row has no value in any known column"),
                rows.problems());
    }

    @Test
    void materialsAreFoundCopiedOrAdded() throws IOException {
        Table table = read("material;rake;h\nsteel 10;;0,1\nMy alloy;;0,1\nSteel 10;;0,2\n");
        List<NewTest> tests = TableImport.of(table, TestData.ANY_TEST, NewTest.EMPTY).tests();

        SeriesTarget first = new SeriesTarget(project, SeriesTarget.freeName(project, FILE), FILE);
        first.add(tests);
        SeriesTarget again = new SeriesTarget(project, "DAY 2", FILE);
        again.add(tests);

        assertSame(first.series(), again.series());
        assertEquals(6, again.series().getTests().size());
        assertEquals(2, project.getMaterials().size());
        assertEquals(380, project.getMaterials().get(0).getTensileStrength());
        assertFalse(project.getMaterials().get(1).isSetTensileStrength());
        assertTrue(first.notes().get(1).contains("no constants"));
        assertEquals("day 2 (2)", SeriesTarget.freeName(project, FILE));
    }

    @Test
    void tableTooLargeForAProjectIsRefused() throws IOException {
        Table table = read("rake" + ";x".repeat(999) + "\n" + "1;2\n".repeat(501));

        assertThrows(ReadException.class, () -> TableImport.checkSize(table));
    }

    private static Table read(String text) throws IOException {
        TableOptions options = TableOptions.DETECT.withColumn("rake", TableOptions.CARRY);
        return new TableReader(TestData.ANY_TEST, options).read(text, "t.csv");
    }
}
