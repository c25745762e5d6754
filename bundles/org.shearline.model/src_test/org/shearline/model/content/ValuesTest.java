package org.shearline.model.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shearline.model.Material;
import org.shearline.model.ModelFactory;
import org.shearline.model.TestSeries;
import org.shearline.model.examples.Examples;

class ValuesTest {
    @Test
    void keysReachAttributesAndParametersAlike() {
        Material material = ModelFactory.eINSTANCE.createMaterial();
        Values.set(material, "kienzle_kc11", 1700.0);
        Values.set(material, "hardness", 1);
        Values.set(material, "hardness", 210);
        Values.set(material, "batch", "B-7");

        assertEquals(1700, material.getKienzleKc11());
        assertEquals(
                Map.of("kienzle_kc11", 1700.0, "hardness", 210.0, "batch", "B-7"),
                Values.of(material));

        Values.set(material, "kienzle_kc11", null);
        Values.set(material, "batch", null);
        assertEquals(Map.of("hardness", 210.0), Values.of(material));
        assertThrows(IllegalArgumentException.class, () -> Values.set(material, "density", "high"));
    }

    @Test
    void copyHasNewIdsAndTheSameReferences() {
        TestSeries series = Examples.builtIn().getSeries().get(0);

        TestSeries copy = Ids.copy(series);

        assertTrue(copy.getId().matches("turning-tests-of-two-steels-\\w{6}"), copy.getId());
        assertNotEquals(series.getTests().get(0).getId(), copy.getTests().get(0).getId());
        assertSame(series.getTests().get(0).getMaterial(), copy.getTests().get(0).getMaterial());
    }
}
