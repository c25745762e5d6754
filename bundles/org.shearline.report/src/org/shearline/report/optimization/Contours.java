package org.shearline.report.optimization;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Traces where a field on a square grid passes through zero, by marching squares. */
final class Contours {
    private final double[][] field;

    /** From the side by which a line enters a cell to the side by which it leaves. */
    private final Map<Side, Side> steps = new LinkedHashMap<>();

    /** A position in grid steps. */
    record Position(double i, double j) {}

    private record Node(int i, int j) {}

    /** A cell's side that the line crosses, named by its end that is not negative and its other. */
    private record Side(Node inside, Node outside) {}

    private Contours(double[][] field) {
        this.field = field;
    }

    /** The lines, each with the positive side on its left. They end at cells that hold NaN. */
    static List<List<Position>> lines(double[][] field) {
        Contours contours = new Contours(field);
        for (int i = 0; i + 1 < field.length; i++) {
            for (int j = 0; j + 1 < field.length; j++) {
                contours.march(
                        List.of(
                                new Node(i, j),
                                new Node(i + 1, j),
                                new Node(i + 1, j + 1),
                                new Node(i, j + 1)));
            }
        }
        return contours.link();
    }

    /** Closed lines about what is not negative: anticlockwise, and clockwise about a hole. */
    static List<List<Position>> outlines(double[][] field) {
        int size = field.length;
        double[][] padded = new double[size + 2][size + 2];
        for (int i = -1; i <= size; i++) {
            for (int j = -1; j <= size; j++) {
                boolean known =
                        i >= 0 && j >= 0 && i < size && j < size && !Double.isNaN(field[i][j]);
                padded[i + 1][j + 1] = known ? field[i][j] : -Double.MAX_VALUE;
            }
        }
        return lines(padded).stream()
                .map(line -> line.stream().map(at -> new Position(at.i - 1, at.j - 1)).toList())
                .toList();
    }

    /** Twice the area inside a closed line; negative if it runs clockwise. */
    static double turning(List<Position> line) {
        double sum = 0;
        for (int k = 1; k < line.size(); k++) {
            sum += line.get(k - 1).i * line.get(k).j - line.get(k).i * line.get(k - 1).j;
        }
        return sum;
    }

    /** The corners run anticlockwise. */
    private void march(List<Node> corners) {
        if (corners.stream().anyMatch(node -> Double.isNaN(value(node)))) {
            return;
        }
        for (int k = 0; k < 4; k++) {
            if (value(corners.get(k)) >= 0 && value(corners.get((k + 1) % 4)) < 0) {
                int back = k + 1;
                while (value(corners.get((back + 1) % 4)) < 0) {
                    back++;
                }
                steps.put(
                        new Side(corners.get(k), corners.get((k + 1) % 4)),
                        new Side(corners.get((back + 1) % 4), corners.get(back % 4)));
            }
        }
    }

    /** Open lines first, from their starts; what is left are loops. */
    private List<List<Position>> link() {
        Set<Side> reached = new HashSet<>(steps.values());
        List<Side> starts = new ArrayList<>(steps.keySet());
        starts.sort((a, b) -> Boolean.compare(reached.contains(a), reached.contains(b)));
        List<List<Position>> lines = new ArrayList<>();
        for (Side start : starts) {
            if (steps.containsKey(start)) {
                List<Position> line = new ArrayList<>();
                for (Side side = start; side != null; side = steps.remove(side)) {
                    line.add(crossing(side));
                }
                lines.add(line);
            }
        }
        return lines;
    }

    private Position crossing(Side side) {
        Node from = side.inside;
        Node to = side.outside;
        double share = value(from) / (value(from) - value(to));
        return new Position(from.i + share * (to.i - from.i), from.j + share * (to.j - from.j));
    }

    private double value(Node node) {
        return field[node.i][node.j];
    }
}
