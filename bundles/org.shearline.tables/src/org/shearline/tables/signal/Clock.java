package org.shearline.tables.signal;

import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;

/** Keeps the time of a record running forwards, through parts that each begin at zero. */
final class Clock {
    private double last = Double.NEGATIVE_INFINITY;
    private double step;
    private double shift;
    private boolean newPart;
    private int restarts;

    /** Says that a header has come again, after which the time may begin anew. */
    void beginPart() {
        newPart = true;
    }

    /**
     * The time in the whole record of a sample that is stamped so.
     *
     * @throws ValueException if the time runs backwards
     */
    double place(double stamp) {
        if (stamp + shift < last) {
            if (!newPart) {
                throw new ValueException(
                        "the time goes back from "
                                + Numbers.brief(last - shift, 9)
                                + " to "
                                + Numbers.brief(stamp, 9)
                                + " s");
            }
            shift = last + step - stamp;
            restarts++;
        }
        newPart = false;
        double time = Math.max(last, stamp + shift);
        step = Double.isFinite(last) ? time - last : 0;
        last = time;
        return time;
    }

    int restarts() {
        return restarts;
    }
}
