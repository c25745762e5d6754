package org.shearline.team.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shearline.model.CuttingTest;
import org.shearline.model.Element;
import org.shearline.model.Project;
import org.shearline.model.content.Ids;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;

/** Finds different things that both sides added under one id, as ids typed by hand can be. */
final class IdClashes {
    private IdClashes() {}

    /** New ids for their elements that clash, so that both sides' additions are kept. */
    static Map<String, String> find(Project base, Project ours, Project theirs) {
        Map<String, Element> old = byId(base);
        Map<String, Element> own = byId(ours);
        Map<String, Element> other = byId(theirs);
        Map<String, String> newIds = new HashMap<>();
        Set<String> taken = new HashSet<>(old.keySet());
        taken.addAll(own.keySet());
        taken.addAll(other.keySet());
        other.forEach(
                (id, element) -> {
                    if (!old.containsKey(id)
                            && own.containsKey(id)
                            && areDifferentThings(own.get(id), element, !old.isEmpty())) {
                        int number = 2;
                        while (!taken.add(id + "-" + number)) {
                            number++;
                        }
                        newIds.put(id, id + "-" + number);
                    }
                });
        return newIds;
    }

    /** With no common past, like ids are the only sign that two files describe the same things. */
    private static boolean areDifferentThings(Element own, Element other, boolean commonPast) {
        if (own.eClass() != other.eClass()) {
            return true;
        }
        return commonPast && !signature(own).equals(signature(other));
    }

    private static Object signature(Element element) {
        if (element instanceof CuttingTest test) {
            String material = test.getMaterial() == null ? "" : test.getMaterial().getId();
            return List.of(material, Values.of(test));
        }
        return Labels.name(element);
    }

    private static Map<String, Element> byId(Project project) {
        Map<String, Element> elements = new LinkedHashMap<>();
        Ids.elements(project).forEach(element -> elements.put(element.getId(), element));
        return elements;
    }
}
