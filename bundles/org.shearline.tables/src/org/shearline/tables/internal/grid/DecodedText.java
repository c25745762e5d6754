package org.shearline.tables.internal.grid;

import java.nio.charset.Charset;
import java.util.Optional;
import org.shearline.tables.input.Encoding;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.input.ReadProblem;

/**
 * The text of a file.
 *
 * @param doubt says which code page was taken, where another would give other text
 */
public record DecodedText(String text, Optional<String> doubt) {
    private static final char UNDECODABLE = 0xFFFD;

    /** Decodes the bytes, in the chosen encoding unless that is null. */
    public static DecodedText of(byte[] bytes, Charset chosen, String source) throws ReadException {
        Encoding encoding = Encoding.of(bytes, chosen);
        int start = encoding.markLength();
        String text = new String(bytes, start, bytes.length - start, encoding.charset());
        if (Encoding.isBinary(text)) {
            throw new ReadException(source, "it is neither a text table nor an XLSX workbook");
        }
        int bad = text.indexOf(UNDECODABLE);
        if (bad >= 0 && chosen == null) {
            long line = text.substring(0, bad + 1).lines().count();
            throw new ReadException(
                    ReadProblem.place(source, line),
                    "this line has a character that is not "
                            + encoding.charset()
                            + " like the rest of the file",
                    "Retype it, or name the encoding with --encoding");
        }
        boolean doubtful = encoding.guessed() && text.chars().anyMatch(DecodedText::isLetterAbroad);
        String doubt = "The file does not name its encoding and was read as " + encoding.charset();
        return new DecodedText(text, doubtful ? Optional.of(doubt) : Optional.empty());
    }

    /** The degree, micro and plus-minus signs are the same in every Windows code page. */
    private static boolean isLetterAbroad(int character) {
        return character >= 'À';
    }
}
