package org.shearline.team.merge;

/**
 * Something that both sides changed, each in its own way. The values are text for people.
 *
 * @param id names the conflict when the merge is run again with a choice
 * @param subject such as "Tool Skiver: inclination"
 * @param base what both sides started from; may be empty
 */
public record Conflict(String id, String subject, String base, String ours, String theirs) {
    /** The same conflict, told apart from those of other files. */
    public Conflict inFile(String path) {
        return new Conflict(path + id, path + ": " + subject, base, ours, theirs);
    }

    @Override
    public String toString() {
        String start = base.isEmpty() ? "" : "was " + base + "; ";
        return Change.oneLine(subject + ": " + start + "ours " + ours + "; theirs " + theirs);
    }
}
