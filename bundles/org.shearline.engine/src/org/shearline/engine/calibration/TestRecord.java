package org.shearline.engine.calibration;

import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.CHIP_THICKNESS;
import static org.shearline.api.Quantities.CUTTING_EDGE_ANGLE;
import static org.shearline.api.Quantities.DEPTH;
import static org.shearline.api.Quantities.FEED;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_FEED_FORCE;
import static org.shearline.api.Quantities.MEASURED_PASSIVE_FORCE;
import static org.shearline.api.Quantities.MEASURED_THRUST_FORCE;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;
import static org.shearline.api.Quantities.WIDTH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shearline.api.Quantity;
import org.shearline.api.unit.ValueException;
import org.shearline.engine.Case;
import org.shearline.engine.Setting;
import org.shearline.model.CuttingTest;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;

/**
 * One test as the user gave it, from a series or a table. It holds nothing of the model.
 *
 * @param place where the user finds it, such as "test 3" or "line 12"
 * @param values by key or heading: a {@link Double} in the key's unit, or a {@link String}
 * @param problems why it could not be read; usually none
 */
public record TestRecord(String place, Map<String, Object> values, List<String> problems) {
    /** What a calibration reads from a test. */
    public static final List<Quantity> QUANTITIES =
            List.of(
                    UNCUT_THICKNESS,
                    WIDTH,
                    SPEED,
                    RAKE,
                    CHIP_COMPRESSION,
                    CHIP_THICKNESS,
                    MEASURED_CUTTING_FORCE,
                    MEASURED_THRUST_FORCE,
                    FEED,
                    DEPTH,
                    CUTTING_EDGE_ANGLE,
                    MEASURED_FEED_FORCE,
                    MEASURED_PASSIVE_FORCE);

    /** Copies the collections. */
    public TestRecord {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        problems = List.copyOf(problems);
    }

    /** A snapshot of the series as it is now. */
    public static List<TestRecord> of(TestSeries series) {
        List<TestRecord> records = new ArrayList<>();
        for (CuttingTest test : series.getTests()) {
            Map<String, Object> values = Values.of(test);
            if (test.getMaterial() != null) {
                values.put(Case.MATERIAL, Labels.name(test.getMaterial()));
            }
            records.add(new TestRecord("test " + (records.size() + 1), values, List.of()));
        }
        return records;
    }

    /** What its column {@code test} calls it, or else its place. */
    public String name() {
        return value("test").map(Values::text).filter(name -> !name.isBlank()).orElse(place);
    }

    /** The value under this key or heading, in any letter case. */
    Optional<Object> value(String key) {
        return Optional.ofNullable(values.get(key))
                .or(
                        () ->
                                values.entrySet().stream()
                                        .filter(entry -> entry.getKey().equalsIgnoreCase(key))
                                        .map(Map.Entry::getValue)
                                        .findFirst());
    }

    /**
     * The value in the quantity's unit, without any uncertainty that it carries.
     *
     * @throws ValueException if it is unreadable or impossible
     */
    OptionalDouble number(Quantity quantity) {
        Object value = values.get(quantity.key());
        if (value instanceof String text) {
            value = parse(quantity, text);
        }
        if (value == null) {
            return OptionalDouble.empty();
        }
        Optional<String> problem = quantity.problemWith(value);
        if (problem.isPresent()) {
            throw new ValueException(problem.get());
        }
        return OptionalDouble.of((Double) value);
    }

    private static Object parse(Quantity quantity, String text) {
        try {
            List<?> parsed = Setting.parse(quantity, text).values();
            return parsed.size() == 1 ? parsed.get(0) : text;
        } catch (ValueException e) {
            throw new ValueException(quantity.key() + ": " + e.getMessage());
        }
    }
}
