package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;

/** A quick case with a closed-form answer, for tests of everything around the solvers. */
final class SampleCase {
    private SampleCase() {}

    /** The arguments of {@code solve}, without the chip compression, and then those given. */
    static Object[] with(Object... more) {
        String call = "solve contact rake=0 uncut_thickness=0.2 width=3 --material 08Kh18N10T";
        return Stream.concat(Stream.of(call.split(" ")), Stream.of(more)).toArray();
    }

    static Object[] arguments() {
        return with("chip_compression=2", "--format", "json");
    }

    /** At zero rake the tangent of the shear angle is one over the chip compression. */
    static Outcome assertSolved(Outcome outcome) {
        double angle = outcome.exits(0).json().at("/0/outputs/shear_angle").asDouble();
        assertEquals(Math.toDegrees(Math.atan(0.5)), angle, 1e-9);
        return outcome;
    }
}
