package org.shearline.cli.lab;

import static org.shearline.tables.results.JsonOutput.object;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shearline.api.Quantities;
import org.shearline.api.unit.Numbers;
import org.shearline.tables.results.TextTable;
import org.shearline.tables.signal.Window;
import org.shearline.tables.steady.ChannelMean;
import org.shearline.tables.steady.Cut;
import org.shearline.tables.steady.Measurement;
import org.shearline.tables.steady.RecordAnalysis;

/**
 * What {@code signal} prints.
 *
 * @param forces by key, for the channels that were assigned
 */
record SignalReport(
        RecordAnalysis analysis, Measurement measured, Map<String, Object> forces, boolean raw) {

    String text() {
        TextTable table = new TextTable("lrrrrl");
        table.row(
                "Channel",
                "Mean",
                "Std. dev.",
                raw ? "" : "Idle level",
                raw ? "" : "Drift per s",
                "Unit");
        table.rule();
        for (ChannelMean mean : measured.channels()) {
            table.row(
                    mean.channel().name(),
                    Numbers.brief(mean.mean()),
                    Numbers.brief(mean.std(), 3),
                    raw ? "" : Numbers.brief(mean.idle(), 3),
                    raw ? "" : Numbers.brief(mean.drift(), 2),
                    mean.channel().unit());
        }
        return "Means from "
                + measured.window()
                + " ("
                + measured.samples()
                + " samples), "
                + (raw ? "as recorded" : "less the idle level and its drift")
                + "\n\n"
                + table
                + forcesText()
                + cutsText();
    }

    private String forcesText() {
        TextTable table = new TextTable("lr");
        forces.forEach(
                (key, value) ->
                        Quantities.find(key)
                                .ifPresent(
                                        force ->
                                                table.row(
                                                        force.label(),
                                                        force.unit().format((Double) value))));
        return forces.isEmpty() ? "" : "\n" + table;
    }

    private String cutsText() {
        List<Cut> cuts = analysis.cuts();
        if (cuts.size() < 2) {
            return "";
        }
        TextTable table = new TextTable("rl" + "r".repeat(measured.channels().size()));
        List<String> header = new ArrayList<>(List.of("Cut", "Steady part"));
        measured.channels().forEach(mean -> header.add(mean.channel().name()));
        table.row(header).rule();
        for (int i = 0; i < cuts.size(); i++) {
            Window steady = cuts.get(i).steady();
            List<String> row = new ArrayList<>(List.of(Integer.toString(i + 1), steady.toString()));
            analysis.measure(steady, raw)
                    .channels()
                    .forEach(mean -> row.add(Numbers.brief(mean.mean())));
            table.row(row);
        }
        return "\n" + table;
    }

    List<List<?>> rows() {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("channel", "mean", "std", "unit", "idle", "drift", "from [s]", "to [s]"));
        for (ChannelMean mean : measured.channels()) {
            rows.add(
                    List.of(
                            mean.channel().name(),
                            mean.mean(),
                            mean.std(),
                            mean.channel().unit(),
                            mean.idle(),
                            mean.drift(),
                            measured.window().from(),
                            measured.window().to()));
        }
        return rows;
    }

    Object json() {
        Map<String, Object> json = means(measured);
        json.put("forces", forces);
        json.put(
                "cuts",
                analysis.cuts().stream()
                        .map(cut -> means(analysis.measure(cut.steady(), raw)))
                        .toList());
        json.put(
                "notes",
                Stream.concat(analysis.recording().notes().stream(), measured.warnings().stream())
                        .toList());
        return json;
    }

    private static Map<String, Object> means(Measurement measurement) {
        Map<String, Object> channels = new LinkedHashMap<>();
        for (ChannelMean mean : measurement.channels()) {
            channels.put(
                    mean.channel().name(),
                    object(
                            "mean", mean.mean(),
                            "std", mean.std(),
                            "unit", mean.channel().unit(),
                            "idle", mean.idle(),
                            "drift", mean.drift()));
        }
        return object(
                "from", measurement.window().from(),
                "to", measurement.window().to(),
                "samples", measurement.samples(),
                "channels", channels);
    }
}
