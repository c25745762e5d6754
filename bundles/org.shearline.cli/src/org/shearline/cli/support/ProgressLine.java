package org.shearline.cli.support;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.shearline.engine.Progress;

/** One line on a terminal that appears when a run takes a while, and goes when it ends. */
final class ProgressLine implements Progress {
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final PrintWriter terminal;
    private final long start = System.nanoTime();
    private long nextDraw = start + QUIET_NANOS;
    private int drawnLength;

    ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public void update(long done, long total) {
        long now = System.nanoTime();
        if (done >= total) {
            draw("");
        } else if (done > 0 && now - nextDraw >= 0) {
            nextDraw = now + REDRAW_NANOS;
            double secondsLeft = (now - start) / 1e9 * (total - done) / done;
            draw(
                    String.format(
                            Locale.ROOT,
                            "%,d of %,d (%d %%), about %.0f s left",
                            done,
                            total,
                            100 * done / total,
                            Math.ceil(secondsLeft)));
        }
    }

    private void draw(String line) {
        if (drawnLength > 0 || !line.isEmpty()) {
            terminal.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
            terminal.flush();
            drawnLength = line.length();
        }
    }
}
