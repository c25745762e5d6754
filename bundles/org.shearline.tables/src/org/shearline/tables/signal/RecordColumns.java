package org.shearline.tables.signal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.tables.input.Delimiter;
import org.shearline.tables.input.Heading;
import org.shearline.tables.input.NumberText;

/**
 * What the columns of a record hold.
 *
 * @param width the columns that the header names
 * @param time the column of times, if there is one
 * @param headed whether the file names its columns
 */
record RecordColumns(int width, Optional<Column> time, List<Column> channels, boolean headed) {
    private static final Pattern TIME =
            Pattern.compile("(?iu)t|time(stamp)?|x_value|zeit|время|temps|tiempo|seconds");
    private static final Pattern COUNTER =
            Pattern.compile("(?iu)|#|№|n|i|nr?o?\\.?|index|idx|samples?( ?(no\\.?|number))?");

    /** A column by its place in the line, from 0. */
    record Column(int index, String name, String unitText) {
        Optional<Unit> unit() {
            return Heading.findUnit(unitText).filter(Heading::isDimension);
        }

        /** What turns its numbers into the target unit; 1 if its unit does not convert. */
        double factorTo(Unit target) {
            return unit().filter(unit -> unit.convertsTo(target))
                    .map(unit -> unit.convert(1, target))
                    .orElse(1.0);
        }

        boolean isIn(Unit kind) {
            return unit().filter(unit -> unit.convertsTo(kind)).isPresent();
        }
    }

    static RecordColumns of(RecordHead head) {
        int fields = head.sampleRows().mapToInt(List::size).min().orElse(0);
        // A remark may stand between the names and the samples.
        List<List<String>> above =
                head.rowsAbove().stream().filter(cells -> cells.size() > 1 || fields == 1).toList();
        List<String> units = head.setting("Y_Unit_Label").orElse(List.of());
        int row = 0;
        if (above.size() > 1 && isUnitsRow(above.get(0))) {
            units = above.get(row++);
        }
        List<String> names = above.isEmpty() ? List.of() : above.get(row);
        boolean headed = names.size() >= fields || isTooShortHeader(names, head);
        int width = headed ? names.size() : fields;
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            Heading heading = Heading.of(headed ? names.get(i) : "");
            String below = i < units.size() && (i > 0 || row > 0) ? bare(units.get(i)) : "";
            columns.add(
                    new Column(
                            i,
                            heading.name(),
                            heading.unitText().isEmpty() ? below : heading.unitText()));
        }
        boolean paired = head.hasCommaPairs(width);
        List<Column> numeric =
                columns.stream().filter(column -> paired || holdsNumbers(head, column)).toList();
        Optional<Column> time =
                numeric.stream()
                        .filter(
                                headed
                                        ? RecordColumns::isTime
                                        : column -> isRisingFirst(head, column))
                        .findFirst()
                        .or(
                                () ->
                                        columns.stream()
                                                .filter(column -> head.hasStamps(column.index()))
                                                .findFirst());
        return new RecordColumns(width, time, channels(numeric, time, headed), headed);
    }

    /** Too few names are still a header, so that the misfit is paired up or reported. */
    private static boolean isTooShortHeader(List<String> names, RecordHead head) {
        return !names.isEmpty()
                && head.delimiter() != Delimiter.SPACE
                && !names.get(0).endsWith(":")
                && names.stream().noneMatch(NumberText::isBare);
    }

    private static List<Column> channels(
            List<Column> numeric, Optional<Column> time, boolean headed) {
        List<Column> channels = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Column column : numeric) {
            boolean counter =
                    headed && column.index() == 0 && COUNTER.matcher(column.name()).matches();
            boolean repeatedTime =
                    time.filter(own -> headed && own.name().equals(column.name())).isPresent();
            if (counter || repeatedTime || time.equals(Optional.of(column))) {
                continue;
            }
            String name = column.name().isEmpty() ? "ch" + (channels.size() + 1) : column.name();
            String unique = name;
            for (int copy = 2; !taken.add(unique); copy++) {
                unique = name + " #" + copy;
            }
            channels.add(new Column(column.index(), unique, column.unitText()));
        }
        return channels;
    }

    private static boolean isTime(Column column) {
        return column.isIn(Units.SECOND)
                || TIME.matcher(column.name()).matches() && column.unit().isEmpty();
    }

    /** With no header, a first column that never falls and ends higher is the time. */
    private static boolean isRisingFirst(RecordHead head, Column column) {
        if (column.index() > 0) {
            return false;
        }
        double[] values =
                head.sampleRows()
                        .flatMap(row -> NumberText.of(row.get(0)).stream())
                        .filter(NumberText::isWellFormed)
                        .mapToDouble(
                                number -> Double.parseDouble(number.canonical(head.decimalMark())))
                        .toArray();
        return values.length > 1
                && values[values.length - 1] > values[0]
                && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    }

    private static boolean holdsNumbers(RecordHead head, Column column) {
        boolean comment = head.isLabView() && "Comment".equalsIgnoreCase(column.name());
        return !comment
                && head.sampleRows()
                        .anyMatch(
                                row ->
                                        column.index() < row.size()
                                                && NumberText.isBare(row.get(column.index())));
    }

    /** Beside the unit of time or of a force, any short word is a unit too: V, g, pC. */
    private static boolean isUnitsRow(List<String> cells) {
        long known =
                cells.stream()
                        .filter(
                                cell ->
                                        Heading.findUnit(cell)
                                                .filter(Heading::isDimension)
                                                .isPresent())
                        .count();
        boolean dashes = cells.stream().allMatch(cell -> cell.matches("-?"));
        boolean names = cells.stream().anyMatch(cell -> cell.matches("(?i)time|f[xyzcfp]"));
        return (known > 0 || dashes)
                && !names
                && cells.stream().allMatch(cell -> bare(cell).length() <= 7);
    }

    private static String bare(String unit) {
        return unit.replaceAll("^[\\[(]|[])]$|^-$", "");
    }
}
