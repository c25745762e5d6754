package org.shearline.ui.views.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.model.ModelPackage;

/**
 * All that an analysis is made from: the values of its subject and of everything that the subject
 * holds or refers to. While two are equal, there is nothing to compute again.
 */
record Basis(List<Object> values) {
    static final Basis NONE = new Basis(List.of());

    static Basis of(EObject subject) {
        List<Object> values = new ArrayList<>();
        collect(subject, values, new HashSet<>());
        return new Basis(values);
    }

    private static void collect(EObject element, List<Object> values, Set<EObject> seen) {
        values.add(element);
        if (!seen.add(element)) {
            return;
        }
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (feature != ModelPackage.Literals.NAMED_ELEMENT__NOTES && element.eIsSet(feature)) {
                values.add(feature);
                Object value = element.eGet(feature);
                for (Object item :
                        value instanceof List<?> many ? many : Collections.singleton(value)) {
                    if (item instanceof EObject other) {
                        collect(other, values, seen);
                    } else {
                        values.add(item);
                    }
                }
            }
        }
    }
}
