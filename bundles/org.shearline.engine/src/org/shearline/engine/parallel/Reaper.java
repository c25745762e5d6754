package org.shearline.engine.parallel;

/** Gets a core back from a batch that is no longer wanted but does not end. */
final class Reaper {
    // An interrupt can break class loading, so healthy work first gets time to end by itself.
    private static final long MILLIS_BEFORE_INTERRUPT = 3_000;
    private static final long MILLIS_BEFORE_STOP = 10_000;

    private Reaper() {}

    static void watch(Batch<?> batch) {
        if (batch.thread() != null) {
            OrderedRun.daemon(() -> reap(batch)).start();
        }
    }

    private static void reap(Batch<?> batch) {
        try {
            Thread worker = batch.thread();
            if (worker == null || batch.awaitEnd(MILLIS_BEFORE_INTERRUPT)) {
                return;
            }
            worker.interrupt();
            if (!batch.awaitEnd(MILLIS_BEFORE_STOP)) {
                stop(worker);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Unsafe in general, but a solver shares no state, and nothing else ends an endless loop. */
    @SuppressWarnings("deprecation")
    private static void stop(Thread worker) {
        try {
            worker.stop();
        } catch (UnsupportedOperationException fromJava20) {
            worker.setPriority(Thread.MIN_PRIORITY);
        }
    }
}
