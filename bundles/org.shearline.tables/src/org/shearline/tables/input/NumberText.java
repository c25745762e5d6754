package org.shearline.tables.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a person or a spreadsheet wrote it, before its points and commas are understood.
 *
 * @param sign empty or "-"
 * @param digits with any points and commas, but with no spaces between the thousands
 * @param exponent empty, or such as "e-3"
 * @param rest what follows the number, such as a unit
 */
public record NumberText(String sign, String digits, String exponent, String rest) {
    private static final int LONGEST = 100;
    private static final Pattern FORM =
            Pattern.compile(
                    "([+-]?)([1-9]\\d{0,2}(?:[ '’]\\d{3})+(?!\\d)(?:[.,]\\d*)?"
                            + "|[.,]?\\d[\\d.,]*)([eE][+-]?\\d+)?(.*)");
    private static final Pattern BRACKETED = Pattern.compile("\\(([\\d.,]+)\\)|([\\d.,]+)-");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ONE_MARK = Pattern.compile("\\d*[.,]\\d*");
    private static final Pattern COMMAS_GROUP =
            Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINTS_GROUP =
            Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Set<String> MISSING =
            Set.of(
                    "", "-", "--", "---", "–", "—", "−", "na", "n/a", "n.a.", "#n/a", "nan", "null",
                    "n.d.", "н/д", "нд", "н.д.", "#н/д", "нет");

    /** Whether the cell says that there is no value. */
    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** The number that the text begins with, if it does. */
    public static Optional<NumberText> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = plain(text);
        Matcher negative = BRACKETED.matcher(plain);
        Matcher form = FORM.matcher(negative.matches() ? negative.replaceAll("-$1$2") : plain);
        if (!form.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                new NumberText(
                        form.group(1).replace("+", ""),
                        form.group(2).replace(" ", "").replace("'", "").replace("’", ""),
                        form.group(3) == null ? "" : form.group(3),
                        form.group(4)));
    }

    /** Whether the text is a number and nothing else. */
    public static boolean isBare(String text) {
        return of(text).filter(number -> number.rest.isEmpty() && number.isWellFormed())
                .isPresent();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .strip();
    }

    /** Whether it is like 1,234 or 1.234, where the mark may separate the thousands. */
    public boolean isAmbiguous() {
        return exponent.isEmpty() && ONE_GROUP.matcher(digits).matches();
    }

    /** The decimal mark that this number alone proves. */
    public Optional<DecimalMark> provenMark() {
        if (isAmbiguous()) {
            return Optional.empty();
        }
        if (ONE_MARK.matcher(digits).matches()) {
            return Optional.of(digits.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT);
        }
        if (COMMAS_GROUP.matcher(digits).matches()) {
            return Optional.of(DecimalMark.POINT);
        }
        return POINTS_GROUP.matcher(digits).matches()
                ? Optional.of(DecimalMark.COMMA)
                : Optional.empty();
    }

    /** Whether it proves that its writer separates thousands with a point or a comma. */
    public boolean groupsThousands() {
        return provenMark().isPresent() && !ONE_MARK.matcher(digits).matches();
    }

    /** False for a date such as 01.02.2024. */
    public boolean isWellFormed() {
        return !digits.contains(".") && !digits.contains(",")
                || isAmbiguous()
                || provenMark().isPresent();
    }

    /** The number with a decimal point and no grouping; the mark settles only a doubtful one. */
    public String canonical(DecimalMark mark) {
        String plain =
                provenMark().orElse(mark) == DecimalMark.POINT
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.');
        return sign + plain + exponent;
    }
}
