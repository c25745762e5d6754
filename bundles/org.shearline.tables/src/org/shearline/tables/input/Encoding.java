package org.shearline.tables.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * The character encoding of a file.
 *
 * @param markLength the bytes of the byte-order mark, which are no part of the text
 * @param guessed whether it is a code page, which nothing in a file can prove
 */
public record Encoding(Charset charset, int markLength, boolean guessed) {
    public static final Charset CYRILLIC = Charset.forName("windows-1251");
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 4096;

    /** Letters and signs that stand alone in Western text. */
    private static final String LONE_WESTERN = "àÀØø×÷é";

    /**
     * Finds the encoding from the bytes. A byte-order mark outranks the user's choice.
     *
     * @param chosen the user's choice, or null
     */
    public static Encoding of(byte[] bytes, Charset chosen) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(UTF_8, 3, false);
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new Encoding(startsWith(bytes, 0xFF) ? UTF_16LE : UTF_16BE, 2, false);
        }
        if (chosen != null) {
            return new Encoding(chosen, 0, false);
        }
        Optional<Charset> wide = unmarkedUtf16(bytes);
        if (wide.isPresent()) {
            return new Encoding(wide.get(), 0, false);
        }
        if (isMostlyUtf8(bytes)) {
            return new Encoding(UTF_8, 0, false);
        }
        return new Encoding(looksCyrillic(bytes) ? CYRILLIC : WESTERN, 0, true);
    }

    /** Whether decoded content is no text. A stray control character or two leave it text. */
    public static boolean isBinary(String content) {
        long controls =
                content.chars()
                        .limit(SAMPLE_BYTES)
                        .filter(c -> c < ' ' && !Character.isWhitespace(c))
                        .count();
        return controls > 2 + Math.min(content.length(), SAMPLE_BYTES) / 50;
    }

    /** Whether the bytes begin with these unsigned values. */
    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Digits and separators leave a zero in every second byte of UTF-16. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= length / 8 || Math.min(zeros[0], zeros[1]) > most / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
    }

    /** One stray byte must not turn every other letter of a UTF-8 file into two wrong ones. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        long balance = 0;
        int i = 0;
        while (i < bytes.length) {
            int length = sequenceLength(bytes, i);
            if (length != 1) {
                balance += length == 0 ? -1 : 1;
            }
            i += Math.max(1, length);
        }
        return balance >= 0;
    }

    /** The length of the UTF-8 sequence at this index, or 0 if there is none. */
    private static int sequenceLength(byte[] bytes, int start) {
        int lead = bytes[start] & 0xFF;
        if (lead < 0x80) {
            return 1;
        }
        if (lead < 0xC2 || lead > 0xF4) {
            return 0;
        }
        int length = Integer.numberOfLeadingZeros(~lead << 24);
        for (int i = start + 1; i < start + length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xC0) != 0x80) {
                return 0;
            }
        }
        return length;
    }

    /** Cyrillic letters make whole words; accented ones share theirs with plain Latin letters. */
    private static boolean looksCyrillic(byte[] bytes) {
        long balance = 0;
        int high = 0;
        int latin = 0;
        for (int i = 0; i <= bytes.length; i++) {
            int value = i < bytes.length ? bytes[i] & 0xFF : 0;
            if (value >= 0xC0) {
                high++;
            } else if (value < 0x80 && Character.isLetter(value)) {
                latin++;
            } else {
                boolean lone = high == 1 && LONE_WESTERN.indexOf(bytes[i - 1] & 0xFF) >= 0;
                balance += latin > 0 || lone ? -Math.min(high, latin + 1) : high;
                high = 0;
                latin = 0;
            }
        }
        return balance > 0;
    }
}
