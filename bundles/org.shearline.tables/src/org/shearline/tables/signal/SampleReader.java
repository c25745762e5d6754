package org.shearline.tables.signal;

import java.util.List;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.signal.RecordColumns.Column;

/** Reads the numbers of one line after another. */
final class SampleReader {
    private final Fields fields;
    private final CommaPairs pairs;
    private final SampleNumbers numbers;
    private final ClockStamps stamps = new ClockStamps();
    private final int stampColumn;
    private final int width;
    private final int leastWidth;
    private final boolean endsWithComment;

    SampleReader(RecordHead head, RecordColumns columns) {
        fields = new Fields(head.delimiter());
        width = columns.width();
        stampColumn = columns.time().map(Column::index).filter(head::hasStamps).orElse(-1);
        List<Column> channels = columns.channels();
        leastWidth = channels.get(channels.size() - 1).index() + 1;
        endsWithComment = head.isLabView();
        boolean paired = head.hasCommaPairs(width);
        pairs = paired ? new CommaPairs(fields, width) : null;
        numbers = new SampleNumbers(paired ? DecimalMark.COMMA : head.decimalMark());
    }

    /** Takes a line, and tells whether it has any field. */
    boolean take(String line) {
        fields.split(line);
        return fields.count() > 0;
    }

    /** The first field of the line, which in a header is a key. */
    String key() {
        return fields.text(0);
    }

    boolean isShort() {
        return fields.count() < (pairs == null ? leastWidth : 2 * width);
    }

    /**
     * Checks that the line fits the columns.
     *
     * @throws ValueException if it does not
     */
    void align() {
        if (pairs != null) {
            pairs.pair();
        } else if (fields.count() > width && !endsWithComment) {
            throw new ValueException(
                    "the line has " + fields.count() + " fields, but the header has " + width);
        }
    }

    /**
     * The number in a column, or NaN if it is missing.
     *
     * @throws ValueException naming the column, if it holds something else
     */
    double value(Column column) {
        int index = column.index();
        try {
            if (index == stampColumn) {
                return stamps.seconds(fields.text(index));
            }
            if (pairs != null) {
                return numbers.parse(fields.line(), pairs.start(index), pairs.end(index));
            }
            return fields.isEmpty(index)
                    ? Double.NaN
                    : numbers.parse(fields.line(), fields.start(index), fields.end(index));
        } catch (ValueException e) {
            String name = column.name().isEmpty() ? "" : " (" + column.name() + ")";
            throw new ValueException("column " + (index + 1) + name + ": " + e.getMessage());
        }
    }
}
