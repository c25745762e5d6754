package org.shearline.team.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.model.Comment;
import org.shearline.model.Element;
import org.shearline.model.Keyed;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;
import org.shearline.model.content.PlainNumbers;
import org.shearline.model.content.Values;
import org.shearline.model.file.Format;
import org.shearline.model.file.ReferenceNames;

/** One version of a project as parts, with the words to describe them. */
final class Snapshot {
    static final String NOT_SET = "(not set)";

    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> newIds;
    private final ReferenceNames references;
    private final Part root;

    /** Copies a project, replacing some ids and some whole names of references. */
    Snapshot(Project project, Map<String, String> newIds) {
        this.newIds = newIds;
        references = new ReferenceNames(project);
        for (EObject child : project.eContents()) {
            String id = renamed(((Element) child).getId());
            labels.put(id, Labels.of(child));
            names.put(id, Labels.name(child));
        }
        for (TestSeries series : project.getSeries()) {
            for (int i = 0; i < series.getTests().size(); i++) {
                labels.put(renamed(series.getTests().get(i).getId()), Labels.ofTest(series, i));
            }
        }
        root = copy(project);
    }

    Part root() {
        return root;
    }

    /** The place of a part of this version, given that of its container. */
    Place place(Place container, EStructuralFeature feature, Part child) {
        return child.isElement()
                ? container.element(child.identity(), labels.get(child.identity()))
                : container.setting(feature, child.identity());
    }

    /** A feature of a part in words, with its unit and with names for ids. */
    String describe(Place place, Part part, EStructuralFeature feature) {
        if (part.items(feature).isEmpty()) {
            return feature == Literals.OPTIMIZATION__DIRECTION
                    ? feature.getDefaultValue().toString()
                    : NOT_SET;
        }
        return part.items(feature).stream()
                .map(item -> describeItem(place, feature, item))
                .collect(Collectors.joining(", "));
    }

    /** What a parameter, a sweep or another setting holds, in words. */
    String summarize(Place place, Part part) {
        if (part.type() == Literals.PARAMETER) {
            return describe(place, part, Literals.PARAMETER__VALUE);
        }
        return Format.children(part.type()).values().stream()
                .filter(f -> !Format.isContainment(f) && part.content().containsKey(f))
                .map(f -> Values.key(f) + " " + describe(place, part, f))
                .collect(Collectors.joining(" "));
    }

    private String describeItem(Place place, EStructuralFeature feature, Object item) {
        if (item instanceof Comment comment) {
            return quote(comment.text().strip());
        }
        if (item instanceof Part part) {
            return names.getOrDefault(part.identity(), part.identity());
        }
        String text = Values.text(item);
        if (feature instanceof EReference) {
            return names.getOrDefault(text, text);
        }
        if (feature.getEContainingClass() == Literals.NAMED_ELEMENT) {
            return quote(text);
        }
        return PlainNumbers.parse(text).isPresent() ? place.unit(feature).append(text) : text;
    }

    private static String quote(String text) {
        return "“" + text + "”";
    }

    private Part copy(EObject node) {
        Map<EStructuralFeature, Object> content = new HashMap<>();
        for (EStructuralFeature feature : Part.features(node.eClass())) {
            if (node.eIsSet(feature)) {
                Object value = node.eGet(feature);
                List<?> items = value instanceof List<?> list ? list : List.of(value);
                content.put(feature, items.stream().map(item -> copy(feature, item)).toList());
            }
        }
        return new Part(node.eClass(), identity(node), Map.copyOf(content));
    }

    private Object copy(EStructuralFeature feature, Object item) {
        if (Format.isContainment(feature)) {
            return copy((EObject) item);
        }
        return feature instanceof EReference ? renamed(references.of((EObject) item)) : item;
    }

    private String identity(EObject node) {
        if (node instanceof Keyed keyed) {
            return Objects.toString(keyed.getKey(), "");
        }
        return node instanceof Element element && !(node instanceof Project)
                ? renamed(element.getId())
                : "";
    }

    private String renamed(String name) {
        String id = Use.localId(name);
        return newIds.getOrDefault(name, newIds.getOrDefault(id, id) + name.substring(id.length()));
    }
}
