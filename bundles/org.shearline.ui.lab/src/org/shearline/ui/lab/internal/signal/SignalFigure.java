package org.shearline.ui.lab.internal.signal;

import java.util.List;
import org.shearline.report.figure.Axis;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;
import org.shearline.tables.signal.Channel;
import org.shearline.tables.signal.Envelope;
import org.shearline.tables.signal.Recording;
import org.shearline.tables.signal.Window;
import org.shearline.tables.steady.ChannelMean;
import org.shearline.tables.steady.Measurement;

/** Describes the part of a record that is in view, as it was recorded. */
final class SignalFigure {
    /** About one for each pixel of the plot's width. */
    private static final int SLICES = 1000;

    private final Recording recording;
    private final Window view;
    private final Figure.Builder figure;

    SignalFigure(Recording recording, Window view) {
        this.recording = recording;
        this.view = view;
        List<Channel> channels = recording.channels();
        boolean oneUnit = channels.stream().map(Channel::unit).distinct().count() == 1;
        Channel first = channels.get(0);
        figure =
                Figure.chart(
                        "signal",
                        "Dynamometer record",
                        Axis.of("Time", "s")
                                .withRange(recording.span().from(), recording.span().to()),
                        Axis.of(
                                oneUnit && first.isInNewtons() ? "Force" : "Signal",
                                oneUnit ? first.unit() : ""));
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            String name =
                    oneUnit || channel.unit().isEmpty()
                            ? channel.name()
                            : channel.name() + ", " + channel.unit();
            Points points = Envelope.of(recording, c, view, SLICES, Points::of);
            figure.add(Series.line(name, Ink.series(c), points).with(Stroke.THIN));
        }
    }

    /** Draws the level that was taken off each channel. */
    void addIdleLevels(Measurement measured) {
        boolean named = false;
        for (ChannelMean mean : measured.channels()) {
            if (mean.idle() != 0 || mean.drift() != 0) {
                double from = Math.max(view.from(), recording.span().from());
                double to = Math.min(view.to(), recording.span().to());
                double middle = measured.window().middle();
                Points line =
                        Points.through(
                                from, mean.idle() + mean.drift() * (from - middle),
                                to, mean.idle() + mean.drift() * (to - middle));
                figure.add(
                        Series.line(named ? "" : "Idle level", Ink.FOREGROUND, line)
                                .with(Stroke.THIN_DASHED));
                named = true;
            }
        }
    }

    Figure build() {
        return figure.build();
    }
}
