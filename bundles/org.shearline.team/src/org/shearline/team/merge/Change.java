package org.shearline.team.merge;

import java.util.Locale;

/**
 * One difference between two versions of a project.
 *
 * @param subject the element, such as "Tool Skiver"
 * @param field its setting, such as "inclination"; empty if the whole element came or went
 * @param before with its unit; empty where there is nothing to show
 */
public record Change(Kind kind, String subject, String field, String before, String after) {
    /** What happened to the element or its setting. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What happened to the subject, such as "inclination 45° → 50°". */
    public String detail() {
        if (field.isEmpty()) {
            return kind.toString();
        }
        return before.isEmpty() && after.isEmpty()
                ? field + " " + kind
                : field + " " + before + " → " + after;
    }

    /** One line, such as "Tool Skiver: inclination 45° → 50°". */
    @Override
    public String toString() {
        return oneLine(subject + ": " + detail());
    }

    /** Text that cannot break a line or steer a terminal. */
    public static String oneLine(String text) {
        return text.replace("\n", "\\n").replaceAll("\\p{Cc}", " ");
    }
}
