package org.shearline.tables.results;

import java.io.IOException;
import java.util.List;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;
import org.shearline.engine.ResultSet;

/** Takes the results of one plan after another. It never closes the stream that it writes to. */
public interface ResultWriter {
    /** A case that only needs to be put out, in its turn. */
    interface Prepared {
        void write() throws IOException;
    }

    /** Called before the first case of each plan. */
    void begin(Plan plan) throws IOException;

    void write(CaseResult result) throws IOException;

    /**
     * Does what it can of {@link #write} beforehand; safe on the threads that compute the cases.
     */
    default Prepared prepare(CaseResult result) {
        return () -> write(result);
    }

    /** Called once, after the last case of the last plan; it flushes. */
    void finish() throws IOException;

    /** Writes results that are already at hand, and finishes. */
    default void writeAll(List<ResultSet> sets) throws IOException {
        for (ResultSet results : sets) {
            begin(results.plan());
            for (CaseResult result : results.cases()) {
                write(result);
            }
        }
        finish();
    }
}
