package org.shearline.team.merge;

/** One of the two versions in a merge. */
public enum Side {
    OURS,
    THEIRS;

    public Side other() {
        return this == OURS ? THEIRS : OURS;
    }
}
