package org.shearline.cli.lab;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.shearline.api.unit.ValueException;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.OutputOptions;
import org.shearline.cli.support.UsageException;
import org.shearline.model.TestSeries;
import org.shearline.tables.series.ForceAxis;
import org.shearline.tables.series.SeriesTarget.NewTest;
import org.shearline.tables.series.TestQuantities;
import org.shearline.tables.signal.Channel;
import org.shearline.tables.signal.ReadProgress;
import org.shearline.tables.signal.RecordOptions;
import org.shearline.tables.signal.RecordReader;
import org.shearline.tables.signal.Recording;
import org.shearline.tables.signal.Window;
import org.shearline.tables.steady.Measurement;
import org.shearline.tables.steady.RecordAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the steady part of a dynamometer record, and can add it to a project as a test. */
@Command(
        name = "signal",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Give the mean forces of the steady part of a dynamometer record.",
        footer = {
            "%nExamples:",
            "  shearline signal cut.csv",
            "  shearline signal cut.lvm --from 1.2 --to 2.4 --scale 200 --format json",
            "  shearline signal cut.csv --axis Fz=cutting --axis Fx=-thrust \\",
            "      --into work.shear --series \"Dry cuts\" speed=120 uncut_thickness=0.2"
        })
public final class SignalCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "A DynoWare export, a LabVIEW .lvm file, or a table of time and channels.")
    private Path file;

    @Parameters(
            index = "1..*",
            paramLabel = "KEY=VALUE",
            description = "With --into, the conditions of the cut.")
    private List<String> assignments = new ArrayList<>();

    @Mixin private WindowFlags windowFlags = new WindowFlags();

    @Option(names = "--raw", description = "Leave the idle level and its drift in.")
    private boolean raw;

    @Option(
            names = "--axis",
            paramLabel = "CHANNEL=FORCE",
            description =
                    "The force that a channel measures: cutting, thrust, feed or passive, after a"
                            + " minus if it points the other way.")
    private Map<String, String> axes = new LinkedHashMap<>();

    @Option(
            names = "--scale",
            paramLabel = "N",
            description = "Newtons per unit of the channels that are in volts or have no unit.")
    private String scale;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "Samples a second, for a record with no times.")
    private String rate;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Converters.ToCharset.class,
            description = "The record's encoding, such as windows-1251.")
    private Charset encoding;

    @Mixin private Destination destination = new Destination();

    @Mixin private OutputOptions output = new OutputOptions();

    public SignalCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        destination.check(assignments);
        boolean adds = destination.file().isPresent();
        ImportCommand.checkOutput(output, file, destination.file().orElse(file));
        NewTest shared =
                adds
                        ? destination.shared(assignments, TestQuantities.of(context.catalog()))
                        : NewTest.EMPTY;
        try {
            RecordOptions options = RecordOptions.parse(encoding, rate, scale);
            Recording record = RecordReader.read(file, options, ReadProgress.NONE);
            record.notes().forEach(this::tell);
            RecordAnalysis analysis = new RecordAnalysis(record);
            Optional<Window> window = windowFlags.choose(analysis, raw, adds, this::tell);
            if (window.isEmpty()) {
                return Exit.FAILED;
            }
            Measurement measured = analysis.measure(window.get(), raw);
            measured.warnings().forEach(this::tell);
            Map<String, Object> forces = ForceAxis.forces(axes(record, adds), measured);
            if (adds) {
                List<NewTest> test = List.of(shared.withForces(forces, file, measured.window()));
                TestSeries series = destination.add(test, file, context);
                context.tell(destination.summary(1, series));
            }
            SignalReport report = new SignalReport(analysis, measured, forces, raw);
            output.print(context, report::text, report::rows, report::json);
            return Exit.DONE;
        } catch (ValueException e) {
            throw new UsageException(file + ": " + e.getMessage(), e);
        }
    }

    private List<ForceAxis> axes(Recording record, boolean needed) {
        List<ForceAxis> chosen = new ArrayList<>();
        axes.forEach((channel, force) -> chosen.add(axis(channel, force)));
        if (!needed || !chosen.isEmpty()) {
            return chosen;
        }
        for (Channel channel : record.channels()) {
            ForceAxis.namedBy(channel)
                    .ifPresent(force -> chosen.add(new ForceAxis(channel.name(), force, false)));
        }
        if (chosen.isEmpty()) {
            throw new ValueException(
                    "which channel is the cutting force differs between laboratories. Say which"
                            + " force each is, as in --axis "
                            + record.channels().get(record.channels().size() - 1).name()
                            + "=cutting");
        }
        return chosen;
    }

    private static ForceAxis axis(String channel, String text) {
        String word = text.replaceFirst("^[+-]", "").replaceAll("^measured_|_force$", "");
        for (ForceAxis.Force force : ForceAxis.Force.values()) {
            if (force.name().equalsIgnoreCase(word)) {
                return new ForceAxis(channel, force, text.startsWith("-"));
            }
        }
        throw new UsageException(
                "--axis "
                        + channel
                        + "="
                        + text
                        + ": the forces are cutting, thrust, feed and passive.");
    }

    private void tell(String message) {
        context.tell(file + ": " + message);
    }
}
