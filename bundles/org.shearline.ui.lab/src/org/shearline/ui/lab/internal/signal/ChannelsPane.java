package org.shearline.ui.lab.internal.signal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.shearline.api.unit.Numbers;
import org.shearline.tables.series.ForceAxis;
import org.shearline.tables.series.ForceAxis.Force;
import org.shearline.tables.signal.Channel;
import org.shearline.tables.steady.ChannelMean;
import org.shearline.tables.steady.Measurement;
import org.shearline.ui.lab.internal.common.Controls;

/** The mean and the scatter of each channel, and the force that it stands for. */
final class ChannelsPane {
    private static final int NUMBER_WIDTH = 100;
    private static final int TALLEST = 180;

    private final Runnable changed;
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final List<Row> rows = new ArrayList<>();

    /** The next record most likely comes from the same set-up. */
    private final Map<String, Optional<ForceAxis>> remembered = new HashMap<>();

    private record Row(Channel channel, Label mean, Label std, Combo force, Button reversed) {
        Optional<ForceAxis> axis() {
            int index = force.getSelectionIndex() - 1;
            return index < 0
                    ? Optional.empty()
                    : Optional.of(
                            new ForceAxis(
                                    channel.name(),
                                    Force.values()[index],
                                    reversed.getSelection()));
        }
    }

    ChannelsPane(Composite parent, Runnable changed) {
        this.changed = changed;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(scroller);

        scroller.setVisible(false);
        grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).spacing(16, 2).applyTo(grid);
        scroller.setContent(grid);
    }

    void offer(List<Channel> channels) {
        if (channels.equals(rows.stream().map(Row::channel).toList())) {
            return;
        }
        rows.forEach(row -> remembered.put(row.channel.name(), row.axis()));
        rows.clear();
        for (Control control : grid.getChildren()) {
            control.dispose();
        }
        Controls.label(grid, "Channel");
        number("Mean");
        number("Std. dev.");
        Controls.label(grid, "Measures");
        Controls.label(grid, "");
        channels.forEach(this::addRow);
        Point size = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT);

        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, Math.min(TALLEST, size.y))
                .applyTo(scroller);
        // GTK complains if a scroll bar is shown before the layout has given it room.
        scroller.setSize(size.x, TALLEST);
        grid.setSize(size);
        scroller.setVisible(true);
        grid.layout();
        scroller.requestLayout();
    }

    private void addRow(Channel channel) {
        Controls.label(grid, channel.name());
        Row row =
                new Row(
                        channel,
                        number(""),
                        number(""),
                        new Combo(grid, SWT.READ_ONLY),
                        new Button(grid, SWT.CHECK));
        row.force.setData(channel.name());
        row.force.add("(not used)");
        for (Force force : Force.values()) {
            row.force.add(force.quantity().label().replace("Measured", "The"));
        }
        row.reversed.setText("Reverse the sign");
        row.reversed.setData(channel.name());
        Optional<ForceAxis> axis =
                remembered.getOrDefault(
                        channel.name(),
                        ForceAxis.namedBy(channel)
                                .map(force -> new ForceAxis(channel.name(), force, false)));
        row.force.select(axis.map(own -> own.force().ordinal() + 1).orElse(0));
        row.reversed.setSelection(axis.map(ForceAxis::reversed).orElse(false));
        row.force.addListener(SWT.Selection, event -> changed.run());
        row.reversed.addListener(SWT.Selection, event -> changed.run());
        rows.add(row);
    }

    private Label number(String text) {
        Label label = Controls.label(grid, text);
        label.setAlignment(SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Shows the means with their chosen signs, or none. */
    void show(Optional<Measurement> measured) {
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int channel = i;
            Optional<ChannelMean> mean = measured.map(own -> own.channels().get(channel));
            double sign = row.reversed.getSelection() ? -1 : 1;
            String unit = " " + row.channel.unit();
            row.mean.setText(mean.map(own -> Numbers.brief(sign * own.mean()) + unit).orElse(""));
            row.std.setText(mean.map(own -> Numbers.brief(own.std(), 3) + unit).orElse(""));
        }
    }

    List<ForceAxis> axes() {
        return rows.stream().flatMap(row -> row.axis().stream()).toList();
    }
}
