package org.shearline.cli.lab;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Units;
import org.shearline.api.unit.ValueException;
import org.shearline.cli.support.UsageException;
import org.shearline.tables.signal.Window;
import org.shearline.tables.steady.Cut;
import org.shearline.tables.steady.RecordAnalysis;
import picocli.CommandLine.Option;

/** The options that say which part of a record to measure. */
final class WindowFlags {
    @Option(
            names = "--from",
            paramLabel = "S",
            description = "The start of the window, in seconds.")
    private String from;

    @Option(names = "--to", paramLabel = "S", description = "The end of the window, in seconds.")
    private String to;

    @Option(
            names = "--cut",
            paramLabel = "N",
            description = "Which of several cuts to measure, from 1. Without it, the longest.")
    private Integer number;

    /**
     * The window to measure; empty, and told why, if there is nothing to measure.
     *
     * @param stored whether the result goes into a project, where no cut may be picked by default
     */
    Optional<Window> choose(
            RecordAnalysis analysis, boolean raw, boolean stored, Consumer<String> tell) {
        if (from != null || to != null) {
            if (number != null) {
                throw new UsageException("Give either --cut, or --from and --to.");
            }
            return Optional.of(given(analysis));
        }
        List<Cut> cuts = analysis.cuts();
        if (cuts.isEmpty()) {
            tell.accept(
                    RecordAnalysis.NO_CUT
                            + (raw ? "" : ". For its plain means use --raw, or --from and --to"));
            return raw ? Optional.of(analysis.recording().span()) : Optional.empty();
        }
        if (number != null) {
            if (number < 1 || number > cuts.size()) {
                throw new ValueException("there is no cut " + number + "; it holds " + cuts.size());
            }
            return Optional.of(cuts.get(number - 1).steady());
        }
        Cut longest = analysis.longestCut().orElseThrow();
        if (cuts.size() > 1) {
            String several = "The record holds several cuts (" + cuts.size() + ")";
            if (stored) {
                throw new ValueException(several + ". Say which to add with --cut");
            }
            tell.accept(
                    several
                            + "; the longest, number "
                            + (cuts.indexOf(longest) + 1)
                            + ", was measured. Choose another with --cut");
        }
        return Optional.of(longest.steady());
    }

    /** An end that is left out is that of the steady part in which the other lies. */
    private Window given(RecordAnalysis analysis) {
        double known = from == null ? seconds("--to", to) : seconds("--from", from);
        Window around =
                analysis.cuts().stream()
                        .filter(cut -> cut.engaged().from() <= known && known <= cut.engaged().to())
                        .map(Cut::steady)
                        .findFirst()
                        .orElse(analysis.recording().span());
        Window window =
                new Window(
                        from == null ? around.from() : known,
                        to == null ? around.to() : seconds("--to", to));
        if (from != null && to != null && window.length() <= 0) {
            throw new UsageException("--from must be earlier than --to.");
        }
        return window;
    }

    private static double seconds(String option, String text) {
        try {
            return Numbers.parse(text, Units.SECOND);
        } catch (ValueException e) {
            throw new UsageException(option + ": " + e.getMessage() + ".", e);
        }
    }
}
