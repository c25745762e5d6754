package org.shearline.solvers.section;

import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Quantities;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.section.Cut;
import org.shearline.mechanics.section.NoSectionException;
import org.shearline.mechanics.section.Section;

/** Says why a section does not exist, or what to beware of in one that does. */
final class SectionNotes {
    /** A rule of thumb: everyday turning stays below about 30. */
    private static final double SLENDER = 100;

    /** Feed over the circumference at the tip, past which thickness loses its 1e-6 accuracy. */
    private static final double STEEP_HELIX = 0.1;

    private static final int CLEARANCE_PROBES = 8;

    /** In radians; less than this below zero is rounding. */
    private static final double RUBBING = 1e-9;

    private SectionNotes() {}

    static InputException explain(NoSectionException failure, Cut cut) {
        String height = Units.MM.format(Math.abs(failure.height()));
        return switch (failure.reason()) {
            case LEADING_END_BURIED ->
                    new InputException(
                            "depth-exceeds-insert",
                            Quantities.DEPTH.state(cut.depth())
                                    + " is deeper than the insert: at these angles its edge reaches "
                                    + height
                                    + " above the tip");
            case TRAILING_END_BURIED ->
                    new InputException(
                            "feed-exceeds-insert",
                            Quantities.FEED.state(cut.feed())
                                    + " is too large for the insert: the trailing end of its edge, "
                                    + height
                                    + " above the tip, is still in the work");
            case NEVER_LEAVES ->
                    new InputException(
                            "edge-never-leaves-work",
                            "The edge runs so nearly parallel to the axis that it never leaves the work. Raise the inclination or the cutting edge angle");
            case TURNS_BACK ->
                    failure.height() < 0
                            ? new InputException(
                                    "ends-dig-below-tip",
                                    "The edge bends more than the work, so its ends dig "
                                            + height
                                            + " below its tip")
                            : new InputException(
                                    "edge-turns-back",
                                    "The edge turns back into the work, down to "
                                            + height
                                            + " above its tip, and would cut in two places. Lower the inclination or change the rake");
            case ALONG_MOTION ->
                    new InputException(
                            "edge-along-motion",
                            "The edge lies along its own path or faces away from it, and cuts no chip. Bring the inclination and the rake nearer to 0°");
        };
    }

    static void review(ToolInCut tool, EdgeShape shape, Consumer<Diagnostic> notes) {
        Section section = tool.section();
        checkLength(tool, shape);
        tool.wedgeAngle().ifPresent(wedge -> checkClearance(tool, wedge, notes));
        checkFace(section, notes);
        Cut cut = section.cut();
        if (section.isThread()) {
            notes.accept(
                    Diagnostic.warning(
                            "passes-do-not-overlap",
                            "The groove is "
                                    + Units.MM.format(section.grooveWidth())
                                    + " wide and "
                                    + Quantities.FEED.state(cut.feed())
                                    + ", so the passes do not overlap: the tool cuts a thread and leaves uncut surface"));
        }
        if (section.slenderness() > SLENDER) {
            notes.accept(
                    Diagnostic.info(
                            "slender-chip",
                            "The cut is over "
                                    + Numbers.brief(SLENDER)
                                    + " times as long as it is thick, which invites chatter"));
        }
        if (cut.feed() > STEEP_HELIX * 2 * Math.PI * cut.tipRadius()) {
            notes.accept(
                    Diagnostic.warning(
                            "steep-helix",
                            "The feed is over a tenth of the finished circumference. Thickness and the directions of forces are approximate on so steep a helix"));
        }
    }

    /** The tool can be set to cut with any part of its edge, so only the length counts. */
    private static void checkLength(ToolInCut tool, EdgeShape shape) {
        double needed = tool.section().activeLength();
        double length = tool.inputs().optionalNumber(Quantities.EDGE_LENGTH).orElse(needed);
        if (length < needed
                && shape.inputs().stream()
                        .anyMatch(input -> input.key().equals(Quantities.EDGE_LENGTH.key()))) {
            throw new InputException(
                    "edge-too-short",
                    Quantities.EDGE_LENGTH.state(length)
                            + " is too short: at "
                            + Quantities.DEPTH.state(tool.section().cut().depth())
                            + " the cut needs "
                            + Units.MM.format(needed)
                            + " of edge");
        }
    }

    private static void checkFace(Section section, Consumer<Diagnostic> notes) {
        double steepest =
                Math.max(
                        Math.abs(section.anglesAt(section.entry()).rake()),
                        Math.abs(section.anglesAt(section.exit()).rake()));
        if (steepest >= Math.PI / 2) {
            notes.accept(
                    Diagnostic.warning(
                            "face-turned-away",
                            "The working rake passes 90° on the engaged edge: there the rake face does not meet the work, and the results are not those of a cut"));
        }
    }

    private static void checkClearance(ToolInCut tool, double wedge, Consumer<Diagnostic> notes) {
        if (wedge <= 0) {
            throw InputException.invalid(
                    Quantities.CLEARANCE,
                    tool.inputs().number(Quantities.CLEARANCE),
                    "below 90° less the rake, or nothing is left of the wedge");
        }
        double least = Double.POSITIVE_INFINITY;
        for (double u : tool.section().stations(CLEARANCE_PROBES)) {
            least = Math.min(least, tool.section().anglesAt(u).clearance(wedge));
        }
        if (least < -RUBBING) {
            notes.accept(
                    Diagnostic.warning(
                            "flank-rubs",
                            "The working clearance falls to "
                                    + Units.DEGREE.append(Numbers.brief(Math.toDegrees(least), 2))
                                    + ", so the flank rubs. Raise the clearance, or tilt the insert to a negative rake and inclination"));
        }
    }
}
