package org.shearline.tables;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.Delimiter;

/**
 * The user's word on what a table leaves open. Whatever is null is found from the file.
 *
 * @param sheet the name of a workbook's sheet, or its number from 1
 * @param columns from a column's heading, name or number to a key with an optional unit, such as
 *     {@code measured_cutting_force [kN]}, or to {@link #CARRY}
 */
public record TableOptions(
        Charset encoding,
        Delimiter delimiter,
        DecimalMark decimalMark,
        String sheet,
        ChipRatio chipRatio,
        Map<String, String> columns) {

    /** Stands for a key, and says that the column is no input. */
    public static final String CARRY = "-";

    /** Before a key, says that the column has the other sign. */
    public static final String REVERSE = "-";

    public static final TableOptions DETECT =
            new TableOptions(null, null, null, null, null, Map.of());

    /** Which way up a table gives the chip ratio. */
    public enum ChipRatio {
        /** K: chip thickness over uncut thickness. */
        COMPRESSION,
        /** 1/K: uncut thickness over chip thickness. */
        INVERSE
    }

    /** Copies the columns, in their order. */
    public TableOptions {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }

    /** These options with one more column settled. */
    public TableOptions withColumn(String column, String key) {
        Map<String, String> more = new LinkedHashMap<>(columns);
        more.put(column, key);
        return new TableOptions(encoding, delimiter, decimalMark, sheet, chipRatio, more);
    }
}
