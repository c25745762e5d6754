package org.shearline.team.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.file.Format;

/** One pass of a three-way merge over the parts of a project. */
final class PartMerge {
    private static final int CHANGES_NAMED = 3;

    private final List<Conflict> conflicts = new ArrayList<>();
    private final Set<String> dropped = new HashSet<>();
    private final Snapshot base;
    private final Snapshot ours;
    private final Snapshot theirs;
    private final Choices choices;
    private final Map<String, String> needed;
    private boolean conflictKeepsBase;

    /** The three versions of a part; one is null where that version lacks it. */
    private record Versions(Part base, Part ours, Part theirs) {}

    /**
     * Prepares a pass.
     *
     * @param needed who newly refers to a top-level element, by its id; deleting one is a conflict
     */
    PartMerge(
            Snapshot base,
            Snapshot ours,
            Snapshot theirs,
            Choices choices,
            Map<String, String> needed) {
        this.base = base;
        this.ours = ours;
        this.theirs = theirs;
        this.choices = choices;
        this.needed = needed;
    }

    Part run() {
        return mergeContent(Place.PROJECT, new Versions(base.root(), ours.root(), theirs.root()));
    }

    /** As {@link #run}, but a conflict over a value or a deletion is settled for neither side. */
    Part runKeepingBase() {
        conflictKeepsBase = true;
        return run();
    }

    /** The conflicts for which no side was chosen. */
    List<Conflict> conflicts() {
        return conflicts;
    }

    /** The ids of the elements whose deletion was chosen in a conflict. */
    Set<String> dropped() {
        return dropped;
    }

    private Part mergeContent(Place place, Versions versions) {
        Map<EStructuralFeature, Object> content = new HashMap<>();
        for (EStructuralFeature feature : Part.features(versions.ours().type())) {
            List<?> items = mergeFeature(place, versions, feature);
            if (!items.isEmpty()) {
                content.put(feature, items);
            }
        }
        return new Part(versions.ours().type(), versions.ours().identity(), content);
    }

    private List<?> mergeFeature(Place place, Versions versions, EStructuralFeature feature) {
        if (Format.isContainment(feature)) {
            return mergeChildren(place, versions, feature);
        }
        List<Object> old = versions.base().items(feature);
        List<Object> own = versions.ours().items(feature);
        List<Object> other = versions.theirs().items(feature);
        if (own.equals(other) || other.equals(old)) {
            return own;
        }
        if (own.equals(old)) {
            return other;
        }
        // The values of a sweep are one decision; other lists are sets that each side may add to.
        if (feature.isMany() && feature != Literals.SWEEP__VALUES) {
            return mergeSets(
                    place,
                    versions,
                    feature,
                    new LinkedHashSet<>(old),
                    new LinkedHashSet<>(own),
                    new LinkedHashSet<>(other));
        }
        if (conflictKeepsBase) {
            return old;
        }
        return askAbout(place.feature(feature), place, versions, feature) == Side.OURS
                ? own
                : other;
    }

    private <T> List<T> mergeSets(
            Place place,
            Versions versions,
            EStructuralFeature feature,
            Set<T> old,
            Set<T> own,
            Set<T> other) {
        return order(place, versions, feature, old, own, other).stream()
                .filter(item -> !old.contains(item) || own.contains(item) && other.contains(item))
                .toList();
    }

    private <T> List<T> order(
            Place place,
            Versions versions,
            EStructuralFeature feature,
            Set<T> old,
            Set<T> own,
            Set<T> other) {
        Side leader = Orders.differ(old, other) ? Side.THEIRS : Side.OURS;
        if (leader == Side.THEIRS && Orders.differ(old, own) && Orders.differ(own, other)) {
            leader = askAbout(place.order(feature), place, versions, feature);
        }
        return leader == Side.OURS ? Orders.join(own, other) : Orders.join(other, own);
    }

    private List<Part> mergeChildren(Place place, Versions parents, EStructuralFeature feature) {
        Map<String, Part> old = parents.base().children(feature);
        Map<String, Part> own = parents.ours().children(feature);
        Map<String, Part> other = parents.theirs().children(feature);
        List<Part> merged = new ArrayList<>();
        for (String id :
                order(place, parents, feature, old.keySet(), own.keySet(), other.keySet())) {
            Versions versions = new Versions(old.get(id), own.get(id), other.get(id));
            mergeChild(place, feature, versions).ifPresent(merged::add);
        }
        return merged;
    }

    private Optional<Part> mergeChild(Place parent, EStructuralFeature feature, Versions child) {
        if (child.ours() == null) {
            return keepUnlessDeleted(parent, feature, child.base(), child.theirs(), Side.THEIRS);
        }
        if (child.theirs() == null) {
            return keepUnlessDeleted(parent, feature, child.base(), child.ours(), Side.OURS);
        }
        if (child.ours().equals(child.theirs())) {
            return Optional.of(child.ours());
        }
        Part old = child.base() == null ? Part.empty(child.ours().type()) : child.base();
        Place place = ours.place(parent, feature, child.ours());
        return Optional.of(mergeContent(place, new Versions(old, child.ours(), child.theirs())));
    }

    /** Decides on a part that only the keeper has. Unsettled, it stays, so nothing is lost. */
    private Optional<Part> keepUnlessDeleted(
            Place parent, EStructuralFeature feature, Part old, Part kept, Side keeper) {
        if (old == null) {
            return Optional.of(kept);
        }
        String user = kept.isElement() ? needed.get(kept.identity()) : null;
        if (old.equals(kept) && user == null) {
            return Optional.empty();
        }
        if (conflictKeepsBase) {
            return Optional.of(old);
        }
        Snapshot keeping = keeper == Side.OURS ? ours : theirs;
        Place place = keeping.place(parent, feature, kept);
        String was = kept.isElement() ? "" : base.summarize(place, old);
        String keep =
                kept.isElement()
                        ? whyKept(Diff.inside(place, base, old, keeping, kept), user)
                        : keeping.summarize(place, kept);
        String delete = user == null ? "deleted" : "deleted, with the references to it";
        Side side =
                keeper == Side.OURS
                        ? ask(place, was, keep, delete, keeper)
                        : ask(place, was, delete, keep, keeper);
        if (side != keeper && kept.isElement()) {
            dropped.add(kept.identity());
        }
        return side == keeper ? Optional.of(kept) : Optional.empty();
    }

    private static String whyKept(List<Change> changes, String user) {
        List<String> reasons = new ArrayList<>();
        for (Change change : changes.subList(0, Math.min(changes.size(), CHANGES_NAMED))) {
            reasons.add(change.field().isEmpty() ? change.toString() : change.detail());
        }
        if (changes.size() > CHANGES_NAMED) {
            reasons.add((changes.size() - CHANGES_NAMED) + " more changes");
        }
        if (user != null) {
            reasons.add("now used by " + user);
        }
        return "kept: " + String.join(", ", reasons);
    }

    private Side askAbout(Place at, Place owner, Versions versions, EStructuralFeature feature) {
        return ask(
                at,
                base.describe(owner, versions.base(), feature),
                ours.describe(owner, versions.ours(), feature),
                theirs.describe(owner, versions.theirs(), feature),
                Side.OURS);
    }

    private Side ask(Place place, String old, String own, String other, Side meanwhile) {
        String subject = place.subject() + (place.field().isEmpty() ? "" : ": " + place.field());
        Conflict conflict = new Conflict(place.path(), subject, old, own, other);
        Optional<Side> choice = choices.of(conflict);
        if (choice.isEmpty()) {
            conflicts.add(conflict);
        }
        return choice.orElse(meanwhile);
    }
}
