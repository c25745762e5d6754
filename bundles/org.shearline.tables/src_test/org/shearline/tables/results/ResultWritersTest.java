package org.shearline.tables.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.api.Quantities.CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.POWER;
import static org.shearline.api.Quantities.WIDTH;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Output;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.Plan;
import org.shearline.engine.Runner;
import org.shearline.engine.Setting;

class ResultWritersTest {
    private static final class Press implements Solver {
        @Override
        public SolverDescriptor descriptor() {
            return SolverDescriptor.builder("press", "2.1", "Press")
                    .inputs(Input.required(WIDTH), Input.optional(MEASURED_CUTTING_FORCE))
                    .outputs(
                            Output.main(CUTTING_FORCE).measuredBy(MEASURED_CUTTING_FORCE),
                            Output.of(POWER))
                    .build();
        }

        @Override
        public Result solve(Inputs inputs) {
            return Result.builder().set(CUTTING_FORCE, 100 * inputs.number(WIDTH)).build();
        }
    }

    private static String write(ResultFormat format, String widths, Map<String, ?> row)
            throws IOException {
        Plan.Builder plan = Plan.builder(new Press()).add(Setting.parse(WIDTH, widths));
        plan.add(plan.layer().takeOrCarry(row));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(Runner.run(plan.build()), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void csvHasUnitsEveryOutputAndTheSolversVersion() throws IOException {
        assertEquals(
                List.of(
                        "width [mm],cutting_force [N],power [kW],diagnostics,solver,solver_version",
                        "0.125,12.5,,,press,2.1",
                        "-1,,,\"error invalid-input: width = -1 mm, but it must be above 0 mm\",press,2.1"),
                write(ResultFormat.CSV, "0.125;-1", Map.of()).lines().toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=1+2|'=1+2", "@x|'@x", "-cmd|'-cmd", "+a|'+a", "-5.0|-5.0", "a;=1|\"a;=1\""})
    void textInCsvNeverBecomesAFormula(String text, String cell) throws IOException {
        String row = write(ResultFormat.CSV, "1", Map.of("note", text)).lines().toList().get(1);
        assertTrue(row.startsWith(cell + ","), row);
    }

    @Test
    void aCarriedColumnDoesNotHideAComputedOne() throws IOException {
        String csv = write(ResultFormat.CSV, "1", Map.of("cutting_force", 7.0));
        assertTrue(csv.startsWith("given_cutting_force [N],width [mm],cutting_force [N],"), csv);
        assertTrue(csv.contains("\n7,1,100,"), csv);
    }

    @Test
    void jsonLeavesOutWhatHasNoValue() throws IOException {
        assertEquals(
                "[{'inputs':{'width':0.125},'outputs':{'cutting_force':12.5},'diagnostics':[],"
                        + "'solver':{'id':'press','version':'2.1'}}]",
                write(ResultFormat.JSON, "0.125", Map.of())
                        .replaceAll("\\s", "")
                        .replace('"', '\''));
    }

    @Test
    void textPutsTheErrorBesideTheValue() throws IOException {
        String one = write(ResultFormat.TEXT, "1.1", Map.of("measured_cutting_force", 100.0));
        assertTrue(
                one.contains("Cutting force  Fc  110  N  +10.0 % against the measured 100 N"), one);
        String two = write(ResultFormat.TEXT, "1.1;0.75", Map.of("measured_cutting_force", 100.0));
        assertTrue(
                two.replaceAll(" +", " ").contains(" 1 1.1 110.0 +10.0\n 2 0.75 75.0 -25.0\n"),
                two);
    }

    @Test
    void textCannotSendCommandsToATerminal() throws IOException {
        assertFalse(write(ResultFormat.TEXT, "1", Map.of("note", "\u001b[2J")).contains("\u001b"));
    }
}
