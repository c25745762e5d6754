package org.shearline.tables.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.shearline.api.unit.Units;
import org.shearline.tables.signal.RecordColumns.Column;

/**
 * Brings the forces of a record to newtons.
 *
 * @param scale newtons per volt or per bare number, or null if the user gave none
 */
record ChannelUnits(List<Column> columns, Double scale) {
    private static final Pattern UNCALIBRATED = Pattern.compile("(?iu)|m?V|volts?|В|мВ");

    List<Channel> channels() {
        return columns.stream()
                .map(
                        column ->
                                new Channel(
                                        column.name(),
                                        column.isIn(Units.NEWTON) || isScaled(column)
                                                ? Units.NEWTON.symbol()
                                                : column.unitText()))
                .toList();
    }

    double[] factors() {
        return columns.stream()
                .mapToDouble(column -> isScaled(column) ? scale : column.factorTo(Units.NEWTON))
                .toArray();
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<Column> open = columns.stream().filter(ChannelUnits::isUncalibrated).toList();
        if (scale == null && !open.isEmpty()) {
            String unit = open.get(0).unitText();
            notes.add(
                    "The file gives "
                            + String.join(", ", open.stream().map(Column::name).toList())
                            + (unit.isEmpty() ? " no unit" : " the unit '" + unit + "'")
                            + ", so the values are newtons only if the recorder has scaled them."
                            + " Give the newtons per unit (--scale), 1 if it has");
        } else if (scale != null && open.isEmpty()) {
            notes.add("The scale was not used, because every channel has a unit other than volts");
        }
        return notes;
    }

    private boolean isScaled(Column column) {
        return scale != null && isUncalibrated(column);
    }

    private static boolean isUncalibrated(Column column) {
        return UNCALIBRATED.matcher(column.unitText()).matches();
    }
}
