package org.shearline.tables;

import java.util.List;
import java.util.Objects;
import org.shearline.api.Quantities;
import org.shearline.tables.internal.grid.GridRow;

/** Notices a column that is headed K but looks like 1/K. */
final class ChipRatioCheck {
    private static final int SAMPLE_ROWS = 200;

    private ChipRatioCheck() {}

    static void noteIfInverted(RowReader reader, List<GridRow> body, Findings findings) {
        List<Double> ratios =
                body.stream()
                        .limit(SAMPLE_ROWS)
                        .map(row -> reader.read(row).values())
                        .map(values -> (Double) values.get(Quantities.CHIP_COMPRESSION.key()))
                        .filter(Objects::nonNull)
                        .toList();
        if (!ratios.isEmpty() && ratios.stream().allMatch(ratio -> ratio > 0 && ratio < 1)) {
            findings.note(
                    "Every chip compression is below 1, which means a chip thinner than the cut."
                            + " If the column holds 1/K, say so (--chip-ratio 1/K)");
        }
    }
}
