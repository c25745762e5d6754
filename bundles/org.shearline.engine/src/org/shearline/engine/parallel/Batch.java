package org.shearline.engine.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Consecutive pieces of work for one thread, watched from another. */
final class Batch<T> implements Runnable {
    private final Work<T> work;
    private final long first;
    private final long end;
    private final List<T> results = new ArrayList<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile long lastBeat;
    private volatile boolean unwanted;
    private volatile Thread thread;
    private volatile Throwable crash;

    Batch(Work<T> work, long first, long end) {
        this.work = work;
        this.first = first;
        this.end = end;
    }

    @Override
    public void run() {
        lastBeat = System.nanoTime();
        thread = Thread.currentThread();
        Runnable heartbeat = this::beat;
        try {
            for (long position = first; position < end; position++) {
                beat();
                add(work.compute(position, heartbeat));
            }
        } catch (RuntimeException | Error e) {
            crash = e;
        } finally {
            thread = null;
            ended.countDown();
        }
    }

    private void beat() {
        if (unwanted) {
            throw new CancellationException();
        }
        lastBeat = System.nanoTime();
    }

    private synchronized void add(T result) {
        if (!unwanted) {
            results.add(result);
        }
    }

    boolean awaitEnd(long millis) throws InterruptedException {
        return ended.await(millis, TimeUnit.MILLISECONDS);
    }

    boolean isSilentFor(long nanos) {
        return thread != null && System.nanoTime() - lastBeat > nanos;
    }

    /** Ends it after the piece in hand, and gives the results so far. */
    synchronized List<T> close() {
        unwanted = true;
        return List.copyOf(results);
    }

    /** Null unless it is running. */
    Thread thread() {
        return thread;
    }

    /** Null unless a piece threw. */
    Throwable crash() {
        return crash;
    }

    long end() {
        return end;
    }
}
