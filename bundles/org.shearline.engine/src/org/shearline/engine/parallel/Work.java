package org.shearline.engine.parallel;

import java.util.function.Function;

/** Numbered pieces of work that call code which may never return. */
public interface Work<T> {
    /**
     * Computes one piece, on a worker thread.
     *
     * @param heartbeat restarts the time limit; it throws when the result is no longer wanted
     */
    T compute(long position, Runnable heartbeat);

    /**
     * What stands in for a piece that could not be computed.
     *
     * @param cause words that can follow the name of what was called
     */
    T giveUp(long position, String code, String cause);

    /** The same work, with each result converted. */
    default <R> Work<R> map(Function<T, R> convert) {
        Work<T> source = this;
        return new Work<>() {
            @Override
            public R compute(long position, Runnable heartbeat) {
                return convert.apply(source.compute(position, heartbeat));
            }

            @Override
            public R giveUp(long position, String code, String cause) {
                return convert.apply(source.giveUp(position, code, cause));
            }
        };
    }
}
