package org.shearline.engine.parallel;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.shearline.api.unit.Numbers;
import org.shearline.engine.Progress;

/** One run of numbered work on several threads, with the results delivered in order. */
public final class OrderedRun<T> {
    /** After so many time-outs in a row the rest would only keep the user waiting. */
    private static final int MOST_HANGS_IN_A_ROW = 3;

    private static final int BATCHES_AHEAD_PER_THREAD = 4;
    private static final int POLL_MILLIS = 20;

    private final Work<T> work;
    private final int threads;
    private final Duration timeout;
    private final ThreadPoolExecutor pool;
    private final Deque<Batch<T>> pending = new ArrayDeque<>();
    private long delivered;
    private int hangsInARow;

    public OrderedRun(Work<T> work, int threads, Duration timeout) {
        this.work = work;
        this.threads = threads;
        this.timeout = timeout;
        pool =
                new ThreadPoolExecutor(
                        threads,
                        Integer.MAX_VALUE,
                        0,
                        TimeUnit.SECONDS,
                        new LinkedBlockingQueue<>(),
                        OrderedRun::daemon);
    }

    /** Computes the pieces 0 to size − 1 and hands them to the sink on this thread. Call once. */
    public void run(long size, int longestBatch, Progress progress, Consumer<T> sink) {
        int ahead = BATCHES_AHEAD_PER_THREAD * threads;
        long length = Math.max(1, Math.min(longestBatch, size / ahead));
        try {
            long next = 0;
            while (delivered < size && hangsInARow < MOST_HANGS_IN_A_ROW) {
                for (; next < size && pending.size() < ahead; next += length) {
                    pending.add(new Batch<>(work, next, Math.min(size, next + length)));
                    pool.execute(pending.getLast());
                }
                deliverFirst(progress, sink);
                progress.update(delivered, size);
            }
        } finally {
            pending.forEach(Batch::close);
            pending.forEach(Reaper::watch);
            pool.shutdown();
        }
        String cause =
                "hung on " + MOST_HANGS_IN_A_ROW + " cases in a row, so this one was not run.";
        while (delivered < size) {
            requireWanted(progress);
            sink.accept(work.giveUp(delivered++, "not-run", cause));
        }
    }

    private void deliverFirst(Progress progress, Consumer<T> sink) {
        Batch<T> batch = pending.getFirst();
        await(batch, progress);
        pending.removeFirst();
        List<T> results = batch.close();
        Reaper.watch(batch);
        results.forEach(sink);
        delivered += results.size();
        if (!results.isEmpty()) {
            hangsInARow = 0;
        }
        if (delivered < batch.end()) {
            sink.accept(giveUp(batch));
            delivered++;
            restart(batch.end());
        }
    }

    private T giveUp(Batch<T> batch) {
        Throwable crash = batch.crash();
        if (crash != null) {
            return work.giveUp(delivered, "solver-failed", "failed: " + crash);
        }
        hangsInARow++;
        pool.setCorePoolSize(pool.getCorePoolSize() + 1);
        String seconds = Numbers.brief(timeout.toMillis() / 1e3);
        return work.giveUp(delivered, "timed-out", "gave no answer within " + seconds + " s.");
    }

    /** On a thread of its own, since all those of the pool may hang on later pieces. */
    private void restart(long end) {
        if (delivered < end && hangsInARow < MOST_HANGS_IN_A_ROW) {
            pending.addFirst(new Batch<>(work, delivered, end));
            daemon(pending.getFirst()).start();
        }
    }

    private void await(Batch<T> batch, Progress progress) {
        try {
            do {
                requireWanted(progress);
            } while (!batch.awaitEnd(POLL_MILLIS) && !batch.isSilentFor(timeout.toNanos()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
    }

    private static void requireWanted(Progress progress) {
        if (progress.isCancelled()) {
            throw new CancellationException("Cancelled");
        }
    }

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "Shearline solver");
        thread.setDaemon(true);
        return thread;
    }
}
