package org.shearline.team.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shearline.model.Element;
import org.shearline.model.Project;
import org.shearline.model.content.Labels;

/** A three-way merge of projects by stable id. It can be run again as conflicts are settled. */
public final class ProjectMerge {
    private final Snapshot base;
    private final Snapshot ours;
    private final Snapshot theirs;
    private final List<String> notes;

    /** References that a side left dangling by itself, which are no fault of the merge. */
    private final Set<Use> alreadyDangling = new HashSet<>();

    /**
     * A merged project, which is whole even while conflicts are open: it then has our value of a
     * setting that both changed, and keeps an element that one side deleted.
     *
     * @param project to be written; its references are proxies
     * @param conflicts those for which no side was chosen
     */
    public record Outcome(Project project, List<Conflict> conflicts) {}

    /** Takes three projects as read from files; none of them is changed. */
    public ProjectMerge(Project base, Project ours, Project theirs) {
        Matching matching = Matching.of(base, ours, theirs);
        this.base = new Snapshot(base, matching.base());
        this.ours = new Snapshot(ours, matching.ours());
        this.theirs = new Snapshot(theirs, matching.theirs());
        notes = matching.notes();
        alreadyDangling.addAll(dangling(ours).keySet());
        alreadyDangling.addAll(dangling(theirs).keySet());
    }

    /** Tells of each element that the merge gives a new id. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Merges two common ancestors into the base of a further merge. What they disagree on stays as
     * it was before them, so that the further merge sees two different settlements as a conflict.
     */
    public Project commonBase() {
        return (Project)
                new PartMerge(base, ours, theirs, Choices.NONE, Map.of()).runKeepingBase().toNode();
    }

    /** Merges with the sides chosen so far. A choice can bring up a further conflict. */
    public Outcome merge(Choices choices) {
        return merge(choices, Map.of());
    }

    /**
     * Merges a library.
     *
     * @param neededElsewhere who in another file newly refers to an element, by that element's id
     */
    public Outcome merge(Choices choices, Map<String, String> neededElsewhere) {
        Map<String, String> needed = new HashMap<>(neededElsewhere);
        // An element that is kept for its user may in turn need another that was deleted.
        while (true) {
            PartMerge pass = new PartMerge(base, ours, theirs, choices, needed);
            Project merged = (Project) pass.run().toNode();
            int known = needed.size();
            dangling(merged)
                    .forEach(
                            (use, user) -> {
                                if (!alreadyDangling.contains(use)) {
                                    needed.computeIfAbsent(
                                            Use.localId(use.name()), id -> Labels.of(user));
                                }
                            });
            if (needed.size() == known) {
                Use.remove(merged, name -> pass.dropped().contains(Use.localId(name)));
                return new Outcome(merged, pass.conflicts());
            }
        }
    }

    private static Map<Use, Element> dangling(Project project) {
        Set<String> ids = new HashSet<>();
        project.eContents().forEach(child -> ids.add(((Element) child).getId()));
        Map<Use, Element> uses = Use.in(project);
        uses.keySet().removeIf(use -> ids.contains(Use.localId(use.name())));
        return uses;
    }
}
