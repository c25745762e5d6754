package org.shearline.model.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes of a project file into text, however an editor has saved them. */
final class Decoder {
    private static final Pattern DECLARATION = Pattern.compile("\\A\\s*+<\\?xml\\s[^>]*+>");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([^\"']*)");
    private static final int HEAD_BYTES = 256;

    private Decoder() {}

    /** The text with its lines in place, but without byte-order mark and XML declaration. */
    static String decode(byte[] bytes, Path file) throws ProjectException {
        Charset charset = charset(bytes, file);
        CharBuffer buffer = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), buffer, true);
        String text = buffer.flip().toString();
        if (result.isError()) {
            throw new ProjectException(
                    file,
                    lineAt(text, text.length()),
                    "this line is not valid "
                            + charset
                            + " text; save the file as UTF-8, or name"
                            + " its encoding in the first line, as in encoding=\"windows-1251\"");
        }
        return DECLARATION
                .matcher(text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replaceFirst(match -> match.group().replaceAll("[^\r\n]", ""));
    }

    static int lineAt(String text, int index) {
        return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }

    private static Charset charset(byte[] bytes, Path file) throws ProjectException {
        String head =
                new String(
                        bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("ÿþ") || head.startsWith("<\0")) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.startsWith("þÿ") || head.startsWith("\0<")) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declaration = DECLARATION.matcher(head);
        Matcher encoding = ENCODING.matcher(declaration.find() ? declaration.group() : "");
        // A declaration that reads as single bytes cannot be in UTF-16, whatever it says.
        if (!encoding.find() || encoding.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(encoding.group(1));
        } catch (IllegalArgumentException e) {
            throw new ProjectException(
                    file, 1, "unknown encoding '" + encoding.group(1) + "'; use UTF-8");
        }
    }
}
