package org.shearline.tables.internal.grid;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Units;
import org.shearline.tables.input.Heading;

/** Gives a workbook's cell as its author saw it: 22 % is not 0.22, and 1 May is no number. */
final class WorkbookCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern SUFFIX = Pattern.compile("(?:General|[#0.,?]*[#0?])(,*)([^;]*)");
    private static final double LAST_DATE = 2_958_465;

    private WorkbookCells() {}

    static Cell convert(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(cell, number.doubleValue());
        }
        if (cell.getType() == CellType.ERROR) {
            return Cell.ofText(Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!"));
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            // A program wrote the formula and no spreadsheet has calculated it yet.
            return Cell.ofText("=" + cell.getFormula());
        }
        return Cell.ofText(cell.getText());
    }

    private static Cell number(org.dhatim.fastexcel.reader.Cell cell, double value) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        String codes = LITERALS.matcher(format).replaceAll("");
        if (codes.contains("%")) {
            return new Cell(Numbers.exact(Numbers.tidy(value * 100)) + "%", true);
        }
        boolean date = isBuiltInDate(cell.getDataFormatId()) || DATE_CODE.matcher(codes).find();
        if (date && value >= 0 && value <= LAST_DATE) {
            return Cell.ofText(dateText(cell.asDate(), value));
        }
        return new Cell(withShownUnit(value, format), true);
    }

    /** A format such as {@code 0.00 "kN"} shows a unit that the cell's value lacks. */
    private static String withShownUnit(double value, String format) {
        Matcher parts = SUFFIX.matcher(format);
        String unit = parts.lookingAt() ? parts.group(2).replaceAll("[\"\\\\]", "").strip() : "";
        if (Units.find(unit).filter(Heading::isDimension).isEmpty()) {
            return Numbers.exact(value);
        }
        // Each comma after the digits shows the value in thousands.
        return Numbers.exact(value / Math.pow(1000, parts.group(1).length())) + " " + unit;
    }

    /** The numbers of the date and time formats in ECMA-376, part 1, 18.8.30. */
    private static boolean isBuiltInDate(Integer id) {
        return id != null && (id >= 14 && id <= 22 || id >= 45 && id <= 47);
    }

    private static String dateText(LocalDateTime time, double days) {
        if (days < 1) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
}
