package org.shearline.ui.internal.values;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Small help with the wording of messages. */
public final class Sentences {
    private static final int LISTED = 8;

    private Sentences() {}

    /** The words with a capital and a full stop. A key at the start keeps its spelling. */
    public static String of(String words) {
        String text = words.strip();
        if (text.isEmpty()) {
            return text;
        }
        boolean startsWithKey = text.matches("(?s)(\\w+_\\w*|\\w+ =).*");
        String start = startsWithKey ? text : capital(text);
        return start.endsWith(".") || start.endsWith("?") ? start : start + ".";
    }

    /** A number with its noun: "1 test", "19 tests". */
    public static String count(long number, String singular, String plural) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? singular : plural);
    }

    /** The first few items, one to a line, and how many more there are. */
    public static String bullets(List<String> items) {
        String listed =
                items.stream()
                        .limit(LISTED)
                        .map(item -> "• " + item)
                        .collect(Collectors.joining("\n"));
        return items.size() > LISTED
                ? listed + "\nand " + (items.size() - LISTED) + " more"
                : listed;
    }

    private static String capital(String text) {
        char first = text.charAt(0);
        // Greek letters are symbols, whose case matters.
        return first >= 'a' && first <= 'z'
                ? Character.toUpperCase(first) + text.substring(1)
                : text;
    }
}
