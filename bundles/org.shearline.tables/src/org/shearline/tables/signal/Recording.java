package org.shearline.tables.signal;

import java.util.List;

/**
 * A dynamometer record that has been read.
 *
 * @param source the file's name as it was given
 * @param notes what the user should be told about the file
 */
public record Recording(String source, List<Channel> channels, Blocks blocks, List<String> notes) {
    /** Copies the lists. */
    public Recording {
        channels = List.copyOf(channels);
        notes = List.copyOf(notes);
    }

    /** From the first sample to the last. */
    public Window span() {
        return blocks.window(0, blocks.count() - 1);
    }
}
