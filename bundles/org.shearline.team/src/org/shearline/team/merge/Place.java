package org.shearline.team.merge;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.content.Values;
import org.shearline.model.file.Format;

/**
 * Where in a project a change or a conflict is.
 *
 * @param path the same in every version of the project
 * @param subject the label of the nearest element
 * @param field the setting inside that element, such as "sweep speed"; may be empty
 * @param key the key whose unit the setting's numbers have; may be empty
 */
record Place(String path, String subject, String field, String key) {
    static final Place PROJECT = new Place("", "Project", "", "");

    Place element(String id, String label) {
        return new Place(path + "/" + id, label, "", "");
    }

    Place setting(EStructuralFeature containment, String settingKey) {
        String tag = Format.tag(containment);
        boolean plain = containment == Literals.PARAMETERIZED__PARAMETERS;
        return new Place(
                path + "/" + tag + " " + settingKey,
                subject,
                join(field, plain ? settingKey : join(tag, settingKey)),
                containment == Literals.CALIBRATION__ERRORS ? "" : settingKey);
    }

    Place feature(EStructuralFeature feature) {
        String name = feature == Literals.PARAMETER__VALUE ? "" : Values.key(feature);
        return new Place(path + "/ " + feature.getName(), subject, join(field, name), key);
    }

    /** The place that stands for the order of a feature's items. */
    Place order(EStructuralFeature feature) {
        String name = "order of " + Values.key(feature);
        return new Place(path + "/ " + name, subject, join(field, name), key);
    }

    Unit unit(EStructuralFeature feature) {
        if (feature == Literals.SWEEP__STEPS) {
            return Units.NONE;
        }
        return Quantities.find(key.isEmpty() ? Values.key(feature) : key)
                .map(Quantity::unit)
                .orElse(Units.NONE);
    }

    private static String join(String first, String second) {
        return (first + " " + second).strip();
    }
}
