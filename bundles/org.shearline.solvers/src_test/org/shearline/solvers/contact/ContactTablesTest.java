package org.shearline.solvers.contact;

import static java.lang.Math.abs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shearline.solvers.section.Cases.assertValue;
import static org.shearline.solvers.section.Cases.value;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.api.Result;
import org.shearline.api.Solver;
import org.shearline.solvers.reference.Codes;
import org.shearline.solvers.reference.ReferenceRow;

class ContactTablesTest {
    private static final Solver CONTACT = new ContactSolver();

    static Stream<ReferenceRow> calculated() {
        return ReferenceRow.of("contact-calculated.csv");
    }

    static Stream<ReferenceRow> publishedWithoutSlips() {
        return ReferenceRow.of("forces-published.csv").filter(row -> !row.has("note"));
    }

    @ParameterizedTest
    @MethodSource("calculated")
    void matchesTheSeparateCalculation(ReferenceRow row) {
        Result result = row.solve(CONTACT, "");
        row.assertExpected(result, 1e-5);
        boolean resolved = row.has("expected_elastic_friction");
        assertEquals(resolved, result.value("elastic_friction").isPresent());
        assertEquals(!resolved, Codes.has(result, "elastic-zone-unresolved"));
    }

    @ParameterizedTest
    @MethodSource("publishedWithoutSlips")
    void matchesThePrintedTables(ReferenceRow row) {
        Result result = row.solve(CONTACT, "");
        assertEquals(row.number("printed_shear_angle"), value(result, "shear_angle"), 0.1);
        assertEquals(
                row.number("printed_plastic_shear_angle"),
                value(result, "plastic_shear_angle"),
                0.1);
        assertValue(row.number("printed_cutting_force"), result, "cutting_force", 0.015);
        for (String stress : List.of("shear_plane_stress", "plastic_shear_stress")) {
            if (row.has("printed_" + stress)) {
                assertValue(row.number("printed_" + stress), result, stress, 0.01);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"published, 6.2", "consistent, 8.8"})
    void hasTheKnownErrorOnThePapersSteels(String variant, double percent) {
        double mean =
                ReferenceRow.of("forces-published.csv")
                        .mapToDouble(
                                row ->
                                        abs(
                                                value(
                                                                        row.solve(
                                                                                CONTACT,
                                                                                "variant="
                                                                                        + variant),
                                                                        "cutting_force")
                                                                / row.number(
                                                                        "measured_cutting_force")
                                                        - 1))
                        .average()
                        .orElseThrow();
        assertEquals(percent, 100 * mean, 0.05);
    }
}
