package org.shearline.ui.internal.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;
import org.shearline.model.ModelFactory;
import org.shearline.model.Study;
import org.shearline.model.content.Values;

class SettingTextTest {
    private final Study study = ModelFactory.eINSTANCE.createStudy();
    private final SettingText metric = setting(Quantities.FEED, Units.MM_PER_REV);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,2|0.2",
                "0.008 in|0.2032",
                "0.1..0.5:9|0.1..0.5:9",
                "0.1;0,2; 0.4|0.1; 0.2; 0.4",
                "0.2 ± 0.01|0.2+-0.01",
                "+-2 %|+-2%",
                "0.1..0.5:5+-7%|0.1..0.5:5+-7%"
            })
    void textComesBackInOneSpelling(String typed, String shown) {
        metric.parse(typed).run();
        assertEquals(shown, metric.read());
    }

    @Test
    void inchesAreShownAndMillimetresStored() {
        SettingText inch = setting(Quantities.FEED, Units.inInchSystem(Units.MM_PER_REV));
        inch.parse("0.01..0.02:3+-0.001").run();

        assertEquals("0.01..0.02:3+-0.001", inch.read());
        assertEquals("0.254..0.508:3+-0.0254", metric.read());
    }

    @Test
    void sweepKeepsItsPlaceAndOneValueReplacesIt() {
        metric.parse("0.1;0.2").run();
        setting(Quantities.DEPTH, Units.MM).parse("1;2").run();
        metric.parse("0.1..0.3:3").run();
        assertEquals(List.of("feed", "depth"), SettingText.keys(study));

        metric.parse("0.3").run();
        assertEquals(Map.of("feed", 0.3), Values.of(study));
        assertEquals(1, study.getSweeps().size());
    }

    @Test
    void impossibleEndIsRefusedWithItsLimit() {
        ValueException refusal =
                assertThrows(
                        ValueException.class,
                        () -> setting(Quantities.WIDTH, Units.MM).parse("0..0.5:6"));
        assertEquals("0 mm is impossible: it must be above 0 mm", refusal.getMessage());
    }

    private SettingText setting(Quantity quantity, Unit shown) {
        return new SettingText(study, quantity.key(), new Measure(quantity, shown));
    }
}
