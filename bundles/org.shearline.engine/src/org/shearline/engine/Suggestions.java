package org.shearline.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shearline.api.Input;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;

/** Finds what the user probably meant by a name that is unknown. */
public final class Suggestions {
    private static final int LONGEST_NAME = 200;

    private Suggestions() {}

    /** A sentence with a leading space, or nothing if no name is near. */
    public static String didYouMean(String typed, Collection<String> known) {
        return nearest(typed, known).map(Suggestions::question).orElse("");
    }

    /** The whole message for a key that a solver does not take; knows the usual symbols too. */
    public static String unknownInput(String key, SolverDescriptor solver) {
        List<String> keys = solver.inputs().stream().map(Input::key).toList();
        Optional<String> meant =
                solver.inputs().stream()
                        .map(Input::quantity)
                        .filter(quantity -> isCalled(quantity, key))
                        .map(Quantity::key)
                        .findFirst()
                        .or(() -> nearest(key, keys));
        return "The solver "
                + solver.id()
                + " has no input '"
                + key
                + "'."
                + meant.map(Suggestions::question)
                        .orElse(" 'shearline solvers " + solver.id() + "' lists its inputs.");
    }

    private static String question(String name) {
        return " Did you mean '" + name + "'?";
    }

    private static boolean isCalled(Quantity quantity, String name) {
        return quantity.symbol().equals(name) || quantity.aliases().contains(name);
    }

    private static Optional<String> nearest(String typed, Collection<String> known) {
        if (typed.isEmpty() || typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String wanted = typed.toLowerCase(Locale.ROOT);
        int tolerance = Math.max(2, wanted.length() / 4);
        return known.stream()
                .filter(name -> distance(wanted, name) <= tolerance || overlaps(wanted, name))
                .min(Comparator.comparingInt(name -> distance(wanted, name)));
    }

    private static boolean overlaps(String wanted, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return wanted.length() > 2 && (lower.contains(wanted) || wanted.contains(lower));
    }

    /** Levenshtein's distance. */
    private static int distance(String wanted, String name) {
        String other = name.toLowerCase(Locale.ROOT);
        int[] row = new int[other.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < wanted.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (wanted.charAt(i) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
