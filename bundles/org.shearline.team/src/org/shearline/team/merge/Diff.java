package org.shearline.team.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.model.Project;
import org.shearline.model.file.Format;

/** Lists what differs between two versions of a project, matching elements by id. */
public final class Diff {
    private final List<Change> changes = new ArrayList<>();
    private final Snapshot before;
    private final Snapshot after;

    private Diff(Snapshot before, Snapshot after) {
        this.before = before;
        this.after = after;
    }

    /** The changes in the order of the file. Layout and line ends are no changes. */
    public static List<Change> between(Project before, Project after) {
        Matching matching = Matching.of(before, before, after);
        Snapshot old = new Snapshot(before, matching.base());
        Snapshot current = new Snapshot(after, matching.theirs());
        return inside(Place.PROJECT, old, old.root(), current, current.root());
    }

    static List<Change> inside(Place place, Snapshot before, Part old, Snapshot after, Part now) {
        Diff diff = new Diff(before, after);
        diff.compare(place, old, now);
        return diff.changes;
    }

    private void compare(Place place, Part old, Part now) {
        for (EStructuralFeature feature : Part.features(now.type())) {
            if (old.items(feature).equals(now.items(feature))) {
                continue;
            }
            if (Format.isContainment(feature)) {
                compareChildren(place, feature, old.children(feature), now.children(feature));
            } else {
                add(
                        Change.Kind.CHANGED,
                        place.feature(feature),
                        before.describe(place, old, feature),
                        after.describe(place, now, feature));
            }
        }
    }

    private void compareChildren(
            Place place, EStructuralFeature feature, Map<String, Part> old, Map<String, Part> now) {
        old.forEach(
                (identity, part) -> {
                    if (!now.containsKey(identity)) {
                        Place gone = before.place(place, feature, part);
                        String held = part.isElement() ? "" : before.summarize(gone, part);
                        add(Change.Kind.REMOVED, gone, held, opposite(part));
                    }
                });
        now.forEach(
                (identity, part) -> {
                    Place inner = after.place(place, feature, part);
                    if (old.containsKey(identity)) {
                        compare(inner, old.get(identity), part);
                    } else {
                        String holds = part.isElement() ? "" : after.summarize(inner, part);
                        add(Change.Kind.ADDED, inner, opposite(part), holds);
                    }
                });
        if (Orders.differ(old.keySet(), now.keySet())) {
            add(Change.Kind.CHANGED, place.order(feature), "", "");
        }
    }

    private static String opposite(Part part) {
        return part.isElement() ? "" : Snapshot.NOT_SET;
    }

    private void add(Change.Kind kind, Place place, String old, String now) {
        changes.add(new Change(kind, place.subject(), place.field(), old, now));
    }
}
