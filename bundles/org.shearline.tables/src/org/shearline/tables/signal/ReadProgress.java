package org.shearline.tables.signal;

/** Follows a long reading, and stops it by throwing an unchecked exception. */
@FunctionalInterface
public interface ReadProgress {
    ReadProgress NONE = share -> {};

    /** Called on the reading thread with the share of the file that is done, from 0 to 1. */
    void reached(double share);
}
