package org.shearline.tables.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.shearline.api.Curve;
import org.shearline.api.CurveSpec;
import org.shearline.engine.CaseResult;
import org.shearline.engine.Plan;

/** The points of every curve of every case, one to a row. */
public final class CurveCsv implements ResultWriter {
    private final CsvOutput csv;
    private String title = "";

    public CurveCsv(OutputStream out) throws IOException {
        csv = new CsvOutput(out);
        csv.row(List.of("study", "case", "curve", "x", "y", "x_key", "x_unit", "y_key", "y_unit"));
    }

    @Override
    public void begin(Plan plan) {
        title = plan.title();
    }

    @Override
    public void write(CaseResult result) throws IOException {
        for (Curve curve : result.curves()) {
            CurveSpec spec = curve.spec();
            double[] x = curve.x();
            double[] y = curve.y();
            for (int i = 0; i < x.length; i++) {
                csv.row(
                        List.of(
                                title,
                                result.source().index() + 1,
                                spec.key(),
                                x[i],
                                y[i],
                                spec.x().key(),
                                spec.x().unit().symbol(),
                                spec.y().key(),
                                spec.y().unit().symbol()));
            }
        }
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
