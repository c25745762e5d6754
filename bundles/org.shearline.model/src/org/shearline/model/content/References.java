package org.shearline.model.content;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.shearline.model.Element;

/** Finds the references between the elements of a project. */
public final class References {
    private References() {}

    /** The places in the element's own project that refer to it. */
    public static List<Setting> to(EObject element) {
        return in(EcoreUtil.getRootContainer(element)).stream()
                .filter(setting -> targets(setting).contains(element))
                .toList();
    }

    /** Every place inside the root that refers to an element. */
    public static List<Setting> in(EObject root) {
        List<Setting> settings = new ArrayList<>();
        for (Element element : Ids.elements(root)) {
            for (EReference reference : element.eClass().getEAllReferences()) {
                if (!reference.isContainment()
                        && !reference.isTransient()
                        && element.eIsSet(reference)) {
                    settings.add(((InternalEObject) element).eSetting(reference));
                }
            }
        }
        return settings;
    }

    /** What a place refers to or contains, whether it holds one object or several. */
    public static List<EObject> targets(Setting setting) {
        return targets(setting.getEObject(), setting.getEStructuralFeature());
    }

    /** What a reference of the owner refers to or contains, as a list of its own. */
    public static List<EObject> targets(EObject owner, EStructuralFeature reference) {
        Object value = owner.eGet(reference);
        if (value instanceof List<?> list) {
            return list.stream().map(EObject.class::cast).toList();
        }
        return value == null ? List.of() : List.of((EObject) value);
    }

    /** Adds a value to a feature that holds several, or sets one that holds one. */
    public static void put(EObject owner, EStructuralFeature feature, Object value) {
        if (!(feature.isUnique()
                && owner.eGet(feature) instanceof List<?> list
                && list.contains(value))) {
            putNew(owner, feature, value);
        }
    }

    /** As {@link #put} for a value that a list is known to lack, which saves searching it. */
    @SuppressWarnings("unchecked")
    public static void putNew(EObject owner, EStructuralFeature feature, Object value) {
        if (feature.isMany()) {
            ((InternalEList<Object>) owner.eGet(feature)).addUnique(value);
        } else {
            owner.eSet(feature, value);
        }
    }
}
