package org.shearline.report.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.shearline.report.optimization.Contours.Position;

class ContoursTest {
    private static double[][] field(DoubleBinaryOperator value) {
        double[][] field = new double[41][41];
        for (int i = 0; i < field.length; i++) {
            for (int j = 0; j < field.length; j++) {
                field[i][j] = value.applyAsDouble(i, j);
            }
        }
        return field;
    }

    private static List<Double> areas(DoubleBinaryOperator value) {
        return Contours.outlines(field(value)).stream()
                .map(it -> Contours.turning(it) / 2)
                .sorted()
                .toList();
    }

    @Test
    void aStraightLimitIsOneLineAcrossTheGrid() {
        List<List<Position>> lines = Contours.lines(field((i, j) -> 10.25 - i));
        assertEquals(1, lines.size());
        assertEquals(new Position(10.25, 0), lines.get(0).get(0));
        assertEquals(new Position(10.25, 40), lines.get(0).get(40));
    }

    @Test
    void aRegionIsClosedAlongTheBorder() {
        assertEquals(10.25 * 40, areas((i, j) -> 10.25 - i).get(0), 1e-9);
    }

    @Test
    void aHoleRunsTheOtherWay() {
        List<Double> areas = areas((i, j) -> Math.hypot(i - 20, j - 20) - 10.1);
        assertEquals(-Math.PI * 10.1 * 10.1, areas.get(0), 1);
        assertEquals(1600, areas.get(1), 1e-9);
    }

    @Test
    void whereThereIsNoAnswerIsNotFeasible() {
        assertEquals(20 * 40, areas((i, j) -> i > 20 ? Double.NaN : 1).get(0), 1e-9);
    }
}
