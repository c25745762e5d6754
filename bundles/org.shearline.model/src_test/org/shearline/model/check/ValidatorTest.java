package org.shearline.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.model.file.Samples.assertContains;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.api.Quantities;
import org.shearline.model.Material;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Project;
import org.shearline.model.content.References;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Problem;
import org.shearline.model.file.Samples;

class ValidatorTest {
    @Test
    void impossibleValueNamesKeyValueLimitAndField() throws IOException {
        Project project =
                Samples.read(Samples.file("<regime><name>R</name>\n<feed>-0.2</feed></regime>"));

        Problem problem = Validator.check(project).get(0);

        assertEquals(
                "p.shear:4: Regime R: feed = -0.2 mm/rev, but it must be above 0 mm/rev",
                problem.toString());
        assertSame(project.getRegimes().get(0), problem.element());
        assertSame(Literals.REGIME__FEED, problem.feature());
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "<series><name>S</name><test/><test>\n<parameter key='feed'>0,2</parameter></test></series>",
                        "4: Test 2 of S: feed = '0,2', but it must be a number"),
                Arguments.of(
                        "<tool><rake>1</rake>\n<parameter key='rake'>2</parameter></tool>",
                        "4: Tool tool: rake is given twice"),
                Arguments.of(
                        "<tool id='t'/><study>\n<regime ref='t'/></study>",
                        "4: Study study refers to the regime 't'"),
                Arguments.of(
                        "<tool><name>A</name></tool>\n<tool><name>A</name></tool>",
                        "4: warning: Tool A: another"),
                Arguments.of(
                        "<study><sweep key='feed'><from>1</from></sweep></study>",
                        "needs from, to and steps"),
                Arguments.of(
                        "<study><optimization><limit key='power'><min>2</min><max>1</max></limit></optimization></study>",
                        "the min of power, 2, is above its max, 1"),
                Arguments.of(
                        "<material><tensile_strength>400</tensile_strength><yield_strength>500</yield_strength></material>",
                        "yield_strength = 500 MPa is above tensile_strength = 400 MPa"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void findsTheFault(String body, String expected) throws IOException {
        assertContains(expected, Samples.problems(Samples.read(Samples.file(body))));
    }

    @Test
    void deletedMaterialIsOneProblemForASeries() {
        Project project = Examples.builtIn();
        Material steel = project.getMaterials().get(0);
        assertEquals(9, References.to(steel).size());

        project.getMaterials().remove(steel);

        assertEquals(1, Validator.check(project).size());
    }

    @Test
    void everyNamedAttributeIsAStandardQuantity() {
        for (EClass type : List.of(Literals.MATERIAL, Literals.TOOL, Literals.REGIME)) {
            for (EAttribute attribute : Values.attributes(type)) {
                assertTrue(Quantities.find(Values.key(attribute)).isPresent(), attribute.getName());
            }
        }
    }

    @Test
    void testMayGiveAnUncertaintyWithAValue() throws IOException {
        String tests =
                "3+-0.05 -3+-0.05 3+--1"
                        .replaceAll("\\S+", "<test><parameter key='width'>$0</parameter></test>");

        List<String> problems =
                Samples.problems(
                        Samples.read(Samples.file("<series><name>S</name>" + tests + "</series>")));

        assertEquals(2, problems.size());
        assertContains("Test 2 of S: width = -3", problems.get(0));
        assertContains("Test 3 of S: width", problems.get(1));
    }
}
