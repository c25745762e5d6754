package org.shearline.team.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.Element;
import org.shearline.model.Keyed;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Project;
import org.shearline.model.content.References;
import org.shearline.model.file.Format;
import org.shearline.model.file.ReferenceNames;

/**
 * An immutable copy of a node of a project that compares by content.
 *
 * @param identity the id or key that matches it with its other versions
 * @param content by feature: a value, a reference's name, a list of either, or a list of parts
 */
record Part(EClass type, String identity, Map<EStructuralFeature, Object> content) {
    static Part empty(EClass type) {
        return new Part(type, "", Map.of());
    }

    /** The features that a file stores, in its order. */
    static List<EStructuralFeature> features(EClass type) {
        List<EStructuralFeature> features = new ArrayList<>(Format.children(type).values());
        features.add(Literals.NODE__COMMENTS);
        return features;
    }

    /** The items of a feature, which are none if it is unset. */
    List<Object> items(EStructuralFeature feature) {
        Object value = content.get(feature);
        if (value instanceof List<?> list) {
            return Collections.unmodifiableList(list);
        }
        return value == null ? List.of() : List.of(value);
    }

    /** The parts in a containment, by identity. A draft's repeated keys are told apart by turn. */
    Map<String, Part> children(EStructuralFeature feature) {
        Map<String, Part> children = new LinkedHashMap<>();
        Map<String, Integer> turns = new HashMap<>();
        for (Object item : items(feature)) {
            Part child = (Part) item;
            int turn = turns.merge(child.identity(), 1, Integer::sum);
            children.put(turn == 1 ? child.identity() : child.identity() + "\0" + turn, child);
        }
        return children;
    }

    boolean isElement() {
        return Literals.ELEMENT.isSuperTypeOf(type);
    }

    /** A new node with this content. Its references are proxies that hold their names. */
    EObject toNode() {
        EObject node = EcoreUtil.create(type);
        if (node instanceof Keyed keyed) {
            keyed.setKey(identity);
        } else if (node instanceof Element element && !(node instanceof Project)) {
            element.setId(identity);
        }
        for (EStructuralFeature feature : content.keySet()) {
            items(feature)
                    .forEach(item -> References.putNew(node, feature, toValue(feature, item)));
        }
        return node;
    }

    private static Object toValue(EStructuralFeature feature, Object item) {
        if (item instanceof Part part) {
            return part.toNode();
        }
        return feature instanceof EReference reference
                ? ReferenceNames.unresolved(reference, (String) item)
                : item;
    }
}
