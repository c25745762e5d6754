package org.shearline.ui.lab.internal.signal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.signal.RecordOptions;
import org.shearline.tables.signal.RecordReader;
import org.shearline.tables.steady.RecordAnalysis;
import org.shearline.ui.lab.internal.common.Controls;
import org.shearline.ui.lab.internal.common.FileField;
import org.shearline.ui.lab.internal.common.Reading;
import org.shearline.ui.lab.internal.common.Wording;

/** The record's file, rate and scale, and the reading of it with progress and Cancel. */
final class RecordSource {
    static final String INVITATION =
            "Choose a DynoWare export, a LabVIEW .lvm file, or a table of time and channels.";

    private static final int PROGRESS_STEPS = 1000;

    private final Consumer<RecordAnalysis> loaded;
    private final Consumer<String> unavailable;
    private final Reading reading;
    private final FileField file;
    private final Text rate;
    private final Text scale;
    private final ProgressBar progress;
    private final Button cancel;

    /** One listener gets each record; the other the reason whenever there is none. */
    RecordSource(Composite parent, Consumer<RecordAnalysis> loaded, Consumer<String> unavailable) {
        this.loaded = loaded;
        this.unavailable = unavailable;
        reading = new Reading(parent);
        file = new FileField(parent, "Record", "*.csv;*.txt;*.tsv;*.lvm;*.dat;*.xlsx", this::read);
        Composite row = Controls.row(parent, 6);
        scale = Controls.field(row, "Scale, N per unit", this::read);
        scale.setToolTipText("For the channels that are in volts or have no unit");
        scale.setMessage("none");
        rate = Controls.field(row, "Rate, Hz", this::read);
        rate.setToolTipText("For a record with no times");
        rate.setMessage("from file");
        progress = new ProgressBar(row, SWT.SMOOTH);
        progress.setMaximum(PROGRESS_STEPS);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(progress);
        cancel = new Button(row, SWT.PUSH);
        cancel.setText("Cancel");
        cancel.addListener(SWT.Selection, event -> stop("The reading was cancelled."));
        setBusy(false);
    }

    void load(Path path) {
        file.set(path);
    }

    private void read() {
        Optional<Path> chosen = file.file();
        if (chosen.isEmpty()) {
            stop(file.isBlank() ? INVITATION : "There is no file at this path.");
            return;
        }
        try {
            RecordOptions options = RecordOptions.parse(null, rate.getText(), scale.getText());
            unavailable.accept("Reading...");
            setBusy(true);
            reading.start(
                    monitor ->
                            new RecordAnalysis(
                                    RecordReader.read(
                                            chosen.get(),
                                            options,
                                            share -> advance(monitor, share))),
                    analysis -> {
                        setBusy(false);
                        loaded.accept(analysis);
                    },
                    problem -> stop(Wording.of(problem)));
        } catch (ValueException e) {
            stop(Wording.sentence(e.getMessage()));
        }
    }

    private void advance(IProgressMonitor monitor, double share) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        reading.report(() -> progress.setSelection((int) (share * PROGRESS_STEPS)));
    }

    private void stop(String reason) {
        reading.cancel();
        setBusy(false);
        unavailable.accept(reason);
    }

    private void setBusy(boolean busy) {
        progress.setSelection(0);
        progress.setVisible(busy);
        cancel.setVisible(busy);
    }
}
