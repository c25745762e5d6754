package org.shearline.tables.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.shearline.api.Diagnostic;

/** Writes JSON the same way for every command: UTF-8, LF, full precision, and never NaN. */
public final class JsonOutput {
    private static final JsonFactory FACTORY =
            JsonFactory.builder()
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .build();

    /** Below this every whole number is exactly a double. */
    private static final double EXACT_WHOLE_NUMBERS = 1e15;

    private JsonOutput() {}

    /** Writes one document; see {@link #value} for what it may hold. */
    public static void write(Object document, OutputStream out) throws IOException {
        JsonGenerator json = open(out);
        value(json, document);
        finish(json);
    }

    /** An object with these names and values, in this order. */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }

    static JsonGenerator open(OutputStream out) throws IOException {
        Separators separators =
                Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayValueSpacing(Separators.Spacing.NONE)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator("");
        return FACTORY.createGenerator(out)
                .setPrettyPrinter(
                        new DefaultPrettyPrinter(separators)
                                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
    }

    static void finish(JsonGenerator json) throws IOException {
        json.writeRaw('\n');
        json.close();
    }

    /**
     * Writes a map, a list, a double array, a diagnostic, a number, an optional number, a boolean
     * or null as such, and anything else as its text.
     */
    static void value(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Number number) {
            number(json, number.doubleValue());
        } else if (value instanceof OptionalDouble number) {
            number(json, number.orElse(Double.NaN));
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                value(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                value(json, item);
            }
            json.writeEndArray();
        } else {
            other(json, value);
        }
    }

    private static void other(JsonGenerator json, Object value) throws IOException {
        if (value instanceof double[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Diagnostic it) {
            value(
                    json,
                    object(
                            "severity",
                            it.severity().word(),
                            "code",
                            it.code(),
                            "message",
                            it.message()));
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value == null) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }

    private static void number(JsonGenerator json, double number) throws IOException {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (Math.abs(number) < EXACT_WHOLE_NUMBERS && number % 1 == 0) {
            json.writeNumber((long) number);
        } else {
            json.writeNumber(number);
        }
    }
}
