package org.shearline.ui.internal.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.unit.Units;

class MeasureTest {
    private static final Measure WIDTH = new Measure(Quantities.WIDTH, Units.MM);

    @Test
    void rangeSaysWhichEndsBelongToIt() {
        assertEquals("1 ≤ b ≤ 2 mm", plain(WIDTH.inequality(Range.closed(1, 2))));
        assertEquals("1 < b < 2 mm", plain(WIDTH.inequality(Range.open(1, 2))));
        assertEquals("b ≥ 1 mm", plain(WIDTH.inequality(Range.atLeast(1))));
        assertEquals("b > 1 mm", plain(WIDTH.inequality(Range.above(1))));
        assertEquals("b ≤ 2 mm", plain(WIDTH.inequality(Range.atMost(2))));
        assertEquals("", WIDTH.inequality(Range.ANY));
    }

    @Test
    void rangeIsInTheUnitShown() {
        Measure inches = new Measure(Quantities.WIDTH, Units.INCH);

        assertEquals("1 ≤ b ≤ 2 in", plain(inches.inequality(Range.closed(25.4, 50.8))));
    }

    @Test
    void hintLeavesOutLimitsThatOnlyGuardTheArithmetic() {
        Quantity guarded = Quantities.WIDTH.withLimits(Range.closed(0.01, 1e6));

        assertEquals(WIDTH.hint(), new Measure(guarded, Units.MM).hint());
    }

    private static String plain(String text) {
        return text.replace('\u00a0', ' ');
    }
}
