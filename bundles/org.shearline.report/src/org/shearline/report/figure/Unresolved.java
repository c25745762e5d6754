package org.shearline.report.figure;

import java.util.List;

/**
 * Crosses along the foot of the plot, at each x for which there is no value.
 *
 * @param name the name in the legend, or empty
 * @param ink the colour, that of the series which lacks the values
 * @param places the x of each cross; y is ignored
 * @param reasons why each has no value, to show on hover; or no texts
 */
public record Unresolved(String name, Ink ink, Points places, List<String> reasons)
        implements Mark {

    /** Copies the reasons. */
    public Unresolved {
        reasons = List.copyOf(reasons);
    }

    /** Why one point has no value, or empty. */
    public String reason(int index) {
        return index < reasons.size() ? reasons.get(index) : "";
    }

    @Override
    public Bounds bounds() {
        return places.bounds().onlyX();
    }
}
