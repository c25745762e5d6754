package org.shearline.ui.internal.fields;

import org.shearline.ui.internal.values.Sentences;

/**
 * A line of small text: a hint, or what is wrong.
 *
 * @param markup text for a link control, in which the user's own words are escaped
 * @param target what a click on its link does
 */
public record Note(Tone tone, String markup, Runnable target) {
    /** Takes no room. */
    public static final Note NONE = hint("");

    private static final int LONGEST = 2000;

    /** Text of any length in a tone. */
    public static Note of(Tone tone, String text) {
        return new Note(tone, escape(text), () -> {});
    }

    /** A quiet explanation. */
    public static Note hint(String text) {
        return of(Tone.HINT, text);
    }

    /** Something that is wrong, made a sentence. */
    public static Note error(String text) {
        return of(Tone.ERROR, Sentences.of(text));
    }

    /** This note followed by a link. */
    public Note link(String text, Runnable action) {
        return new Note(tone, (markup + " <a>" + escape(text) + "</a>").strip(), action);
    }

    /** This note followed by more text, with no space put between. */
    public Note then(String text) {
        return new Note(tone, markup + escape(text), target);
    }

    private static String escape(String text) {
        String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        // A link has no escape for "<"; a zero-width space keeps it from starting a tag.
        return shown.replace("&", "&&").replaceAll("<(?=[aA/])", "<\u200b");
    }
}
