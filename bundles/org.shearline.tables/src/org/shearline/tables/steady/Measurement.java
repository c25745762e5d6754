package org.shearline.tables.steady;

import java.util.List;
import org.shearline.tables.signal.Window;

/**
 * The means of a record over a window.
 *
 * @param window from the first sample that was used to the last
 * @param warnings why the means may not be those of a steady cut
 */
public record Measurement(
        Window window, long samples, List<ChannelMean> channels, List<String> warnings) {
    /** Copies the lists. */
    public Measurement {
        channels = List.copyOf(channels);
        warnings = List.copyOf(warnings);
    }
}
