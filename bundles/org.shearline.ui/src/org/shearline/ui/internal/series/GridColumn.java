package org.shearline.ui.internal.series;

import java.util.function.Consumer;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;
import org.shearline.model.CuttingTest;
import org.shearline.model.Material;
import org.shearline.model.Project;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;
import org.shearline.model.file.Libraries;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.Measured;

/**
 * A column of the grid.
 *
 * @param key of the tests' values, or {@link #MATERIAL}
 */
record GridColumn(String key, Measure measure) {
    /** The column of each test's own material, which is a reference and no value. */
    static final GridColumn MATERIAL =
            new GridColumn(
                    "material",
                    new Measure(
                            Quantity.text("material", "Material")
                                    .withMeaning("Takes the place of the study's material."),
                            Units.NONE));

    boolean isMaterial() {
        return MATERIAL.equals(this);
    }

    /** Short, so that many columns fit: the symbol and the unit. */
    String heading() {
        Quantity quantity = measure.quantity();
        String unit = measure.unit().symbol();
        return (quantity.symbol().isEmpty() ? quantity.label() : quantity.symbol())
                + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** A heading that reads back without doubt. */
    String fullHeading() {
        String unit = measure.unit().symbol();
        return key + (unit.isEmpty() ? "" : " [" + unit + "]");
    }

    String show(CuttingTest test) {
        if (!isMaterial()) {
            return new Measured(measure).show(Values.of(test).get(key));
        }
        Material material = test.getMaterial();
        return material == null ? "" : Labels.name(material);
    }

    boolean isFaulty(CuttingTest test) {
        return isMaterial()
                ? test.getMaterial() != null && test.getMaterial().eIsProxy()
                : measure.problemWith(new Measured(measure).plain(Values.of(test).get(key)))
                        .isPresent();
    }

    /** What storing the text does to a test; a ValueException if it cannot be stored. */
    Consumer<CuttingTest> parse(String text, Project project) {
        if (isMaterial()) {
            Material material = text.isBlank() ? null : material(text.strip(), project);
            return test -> test.setMaterial(material);
        }
        Object value = new Measured(measure).read(text);
        return test -> Values.set(test, key, value);
    }

    private static Material material(String name, Project project) {
        return Libraries.available(project, Material.class).stream()
                .filter(material -> Labels.name(material).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new ValueException("the project has no material '" + name + "'"));
    }
}
