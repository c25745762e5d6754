package org.shearline.cli.lab;

import java.nio.charset.Charset;
import java.util.Locale;
import org.shearline.tables.TableOptions.ChipRatio;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.Delimiter;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of the options that describe a file. */
final class Converters {
    private Converters() {}

    private static TypeConversionException refusal(String value, String choices) {
        return new TypeConversionException("'" + value + "' is not one of " + choices);
    }

    /** Any name that Java knows. */
    static final class ToCharset implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String value) {
            try {
                return Charset.forName(value.matches("\\d+") ? "cp" + value : value);
            } catch (IllegalArgumentException unknown) {
                throw refusal(value, "the known encodings, such as utf-8 or windows-1251");
            }
        }
    }

    /** The word or the character. */
    static final class ToDelimiter implements ITypeConverter<Delimiter> {
        @Override
        public Delimiter convert(String value) {
            for (Delimiter delimiter : Delimiter.values()) {
                if (delimiter.name().equalsIgnoreCase(value)
                        || String.valueOf(delimiter.character()).equals(value)) {
                    return delimiter;
                }
            }
            throw refusal(value, "comma, semicolon, tab, bar, space");
        }
    }

    /** The word or the character. */
    static final class ToDecimalMark implements ITypeConverter<DecimalMark> {
        @Override
        public DecimalMark convert(String value) {
            return switch (value.toLowerCase(Locale.ROOT)) {
                case "comma", "," -> DecimalMark.COMMA;
                case "point", "dot", "." -> DecimalMark.POINT;
                default -> throw refusal(value, "comma, point");
            };
        }
    }

    /** K or 1/K. */
    static final class ToChipRatio implements ITypeConverter<ChipRatio> {
        @Override
        public ChipRatio convert(String value) {
            return switch (value.toUpperCase(Locale.ROOT)) {
                case "K" -> ChipRatio.COMPRESSION;
                case "1/K" -> ChipRatio.INVERSE;
                default -> throw refusal(value, "K, 1/K");
            };
        }
    }
}
