package org.shearline.engine;

/** Hears how far a run is, and can stop it. Called only on the thread that started the run. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** Called at least every few hundred cases. */
    default void update(long done, long total) {}

    /** When true, the run ends within 20 ms with a {@code CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
