package org.shearline.ui.views.analysis;

import java.util.List;

/**
 * A drop-down list above the figures.
 *
 * @param id under which {@link Choices} holds the value
 * @param value of the option in force
 */
public record Chooser(String id, String label, List<Option> options, String value) {
    /** Copies the options. */
    public Chooser {
        options = List.copyOf(options);
    }

    /** One entry of the list. */
    public record Option(String value, String label) {}
}
