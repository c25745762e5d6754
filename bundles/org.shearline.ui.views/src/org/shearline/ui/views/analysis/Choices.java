package org.shearline.ui.views.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the user chose about the figures of one subject.
 *
 * @param values by the id of the chooser
 * @param inch whether to show inch units
 */
public record Choices(Map<String, String> values, boolean inch) {
    /** The chooser whose value is the position of a case, or empty for an automatic choice. */
    public static final String CASE = "case";

    /** The choosers whose values are the keys along the axes. */
    public static final String X = "x";

    public static final String Y = "y";

    /** The id of the fitted law that is shown. */
    public static final String LAW = "law";

    /** The rules that select the tests of a calibration. */
    public static final String FILTER = "filter";

    public static final Choices NONE = new Choices(Map.of(), false);

    /** Copies the values. */
    public Choices {
        values = Map.copyOf(values);
    }

    /** Empty until the user has chosen. */
    public String value(String chooser) {
        return values.getOrDefault(chooser, "");
    }

    public Choices with(String chooser, String value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(chooser, value);
        return new Choices(changed, inch);
    }

    /** The position that a chooser holds, if it is less than {@code size}. */
    public Optional<Integer> index(String chooser, int size) {
        return Optional.of(value(chooser))
                .filter(text -> !text.isEmpty())
                .map(Integer::valueOf)
                .filter(i -> i < size);
    }

    public Choices withInch(boolean wanted) {
        return new Choices(values, wanted);
    }
}
