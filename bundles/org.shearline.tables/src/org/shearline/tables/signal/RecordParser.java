package org.shearline.tables.signal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.input.Limit;
import org.shearline.tables.input.ReadException;
import org.shearline.tables.signal.RecordColumns.Column;

/** Takes the lines of one record into its blocks. */
final class RecordParser {
    private static final int PROGRESS_LINES = 1 << 14;

    private final String source;
    private final int preambleLines;
    private final Set<String> headerKeys;
    private final Column[] channels;
    private final ChannelUnits units;
    private final double[] factors;
    private final double[] values;
    private final Column time;
    private final double timeFactor;
    private final SampleReader reader;
    private final Blocks blocks;
    private final Clock clock = new Clock();
    private final List<String> notes = new ArrayList<>();
    private long gaps;
    private long firstGapLine;

    RecordParser(String source, RecordHead head, RecordOptions options) throws ReadException {
        this.source = source;
        RecordColumns columns = RecordColumns.of(head);
        Limit.CHANNELS.check(columns.channels().size(), source);
        if (columns.channels().isEmpty()) {
            throw new ReadException(source, "it has no column of numbers beside the time");
        }
        preambleLines = head.preamble().size();
        headerKeys = head.rowsAbove().stream().map(row -> row.get(0)).collect(Collectors.toSet());
        headerKeys.remove("");
        channels = columns.channels().toArray(Column[]::new);
        units = new ChannelUnits(columns.channels(), options.scale());
        factors = units.factors();
        values = new double[channels.length];
        time = options.rate() == null ? columns.time().orElse(null) : null;
        boolean stamped = time != null && head.hasStamps(time.index());
        if (time == null) {
            timeFactor = interval(head, options);
        } else {
            timeFactor = stamped ? 1 : time.factorTo(Units.SECOND);
        }
        reader = new SampleReader(head, columns);
        blocks = new Blocks(channels.length);
        if (!columns.headed()) {
            notes.add(
                    "The columns have no names"
                            + (time == null ? "" : "; the first was taken as the time in seconds"));
        }
        if (stamped) {
            notes.add("The times of day were counted in seconds from the first sample");
        } else if (time != null && !time.unitText().isEmpty() && !time.isIn(Units.SECOND)) {
            notes.add("The time has the unknown unit '" + time.unitText() + "', taken as seconds");
        }
    }

    private double interval(RecordHead head, RecordOptions options) throws ReadException {
        Optional<Double> interval =
                Optional.ofNullable(options.rate()).map(rate -> 1 / rate).or(head::statedInterval);
        if (interval.isEmpty()) {
            throw new ReadException(
                    source,
                    "it has no column of times and states no sampling rate",
                    "Give the samples a second with --rate");
        }
        return interval.get();
    }

    Recording parse(LineSource lines, Runnable progress) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (lines.number() > preambleLines && reader.take(line)) {
                parseLine(lines, line);
            }
            if (lines.number() % PROGRESS_LINES == 0) {
                progress.run();
            }
        }
        if (blocks.samples() < 2 || blocks.window(0, blocks.count() - 1).length() <= 0) {
            throw new ReadException(source, "it has fewer than two samples at different times");
        }
        if (gaps > 0) {
            notes.add(
                    "Rows with a missing value were left out: "
                            + gaps
                            + ", from line "
                            + firstGapLine);
        }
        if (clock.restarts() > 0) {
            notes.add(
                    "The file holds "
                            + (clock.restarts() + 1)
                            + " parts whose time begins anew; they were joined end to end");
        }
        notes.addAll(units.notes());
        return new Recording(source, units.channels(), blocks, notes);
    }

    private void parseLine(LineSource lines, String line) throws ReadException {
        char first = line.charAt(0);
        if (first < '0' || first > '9') {
            if (headerKeys.contains(reader.key())) {
                clock.beginPart();
                return;
            }
            if (first == '#' || first == '`') {
                return;
            }
        }
        if (lines.isCutShort() && reader.isShort()) {
            notes.add("The file ends inside line " + lines.number() + ", which was left out");
            return;
        }
        try {
            addSample(lines.number());
        } catch (ValueException e) {
            throw new ReadException(lines.place(), e.getMessage()).causedBy(e);
        }
    }

    private void addSample(long line) {
        reader.align();
        double stamp = timeFactor * (time == null ? blocks.samples() + gaps : reader.value(time));
        boolean whole = !Double.isNaN(stamp);
        for (int c = 0; c < channels.length; c++) {
            values[c] = factors[c] * reader.value(channels[c]);
            whole &= !Double.isNaN(values[c]);
        }
        if (whole) {
            blocks.add(clock.place(stamp), values);
        } else if (gaps++ == 0) {
            firstGapLine = line;
        }
    }
}
