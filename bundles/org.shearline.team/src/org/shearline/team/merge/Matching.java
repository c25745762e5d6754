package org.shearline.team.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shearline.model.CuttingTest;
import org.shearline.model.Element;
import org.shearline.model.Project;
import org.shearline.model.content.Ids;
import org.shearline.model.content.Labels;

/**
 * The changes of id, old to new, after which one id means one thing in all three versions of a
 * project. Only ids that were typed or left out by hand need any.
 *
 * @param notes tell of new ids that another file's references may have to follow
 */
public record Matching(
        Map<String, String> base,
        Map<String, String> ours,
        Map<String, String> theirs,
        List<String> notes) {

    /** Matches three projects as read from files. */
    public static Matching of(Project base, Project ours, Project theirs) {
        Matching matching =
                new Matching(
                        new HashMap<>(),
                        EditedTests.formerIds(base, ours),
                        EditedTests.formerIds(base, theirs),
                        new ArrayList<>());
        Map<String, Element> old = byId(base);
        Map<String, Element> own = byId(ours);
        Map<String, Element> other = byId(theirs);
        matching.followSeparations(old, own, other, matching.theirs);
        matching.followSeparations(old, other, own, matching.ours);
        boolean commonPast = !old.isEmpty() || base.getName() != null;
        own.forEach(
                (id, element) -> {
                    Element rival = other.get(id);
                    if (rival != null && differ(old.get(id), element, rival, commonPast)) {
                        matching.separate(element, old.get(id), matching.ours);
                        matching.separate(rival, old.get(id), matching.theirs);
                    }
                });
        return matching;
    }

    /** A copy of a project in which ids, and whole names of references, are replaced. */
    public static Project renamed(Project project, Map<String, String> newNames) {
        return (Project) new Snapshot(project, newNames).root().toNode();
    }

    /** With no common past, like ids are the only sign that two files describe the same things. */
    private static boolean differ(Element old, Element own, Element other, boolean commonPast) {
        return own.eClass() != other.eClass()
                || commonPast && old == null && !separateId(own).equals(separateId(other));
    }

    /** Neither keeps a disputed id, so that no later edit or reference can reach the wrong one. */
    private void separate(Element element, Element old, Map<String, String> newIds) {
        if (old != null && old.eClass() == element.eClass()) {
            return;
        }
        String id = separateId(element);
        newIds.putIfAbsent(element.getId(), id);
        if (!(element instanceof CuttingTest)) {
            notes.add(
                    Change.oneLine(
                            Labels.of(element)
                                    + " now has the id '"
                                    + id
                                    + "', because the other side"
                                    + " uses '"
                                    + element.getId()
                                    + "' for something else"));
        }
    }

    /** If a side has been through a merge that separated an element, the rest follow it. */
    private void followSeparations(
            Map<String, Element> old,
            Map<String, Element> side,
            Map<String, Element> rest,
            Map<String, String> restIds) {
        for (String id : side.keySet()) {
            Element former = old.get(id.substring(0, Math.max(0, id.lastIndexOf('-'))));
            if (former != null && !old.containsKey(id) && id.equals(separateId(former))) {
                base.put(former.getId(), id);
                if (!rest.containsKey(id)) {
                    restIds.put(former.getId(), id);
                }
            }
        }
    }

    private static String separateId(Element element) {
        return Ids.withFingerprint(
                element.getId(),
                element instanceof CuttingTest test
                        ? Ids.facts(test).toString()
                        : Labels.of(element));
    }

    private static Map<String, Element> byId(Project project) {
        Map<String, Element> elements = new LinkedHashMap<>();
        Ids.elements(project).forEach(element -> elements.put(element.getId(), element));
        return elements;
    }
}
