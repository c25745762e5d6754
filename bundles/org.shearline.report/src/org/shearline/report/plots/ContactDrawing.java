package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.Quantities;
import org.shearline.api.unit.Units;
import org.shearline.report.figure.Anchor;
import org.shearline.report.figure.Figure;
import org.shearline.report.figure.Ink;
import org.shearline.report.figure.Points;
import org.shearline.report.figure.Region;
import org.shearline.report.figure.Series;
import org.shearline.report.figure.Stroke;

/**
 * The work, the chip and the tool to scale, with the zones of contact. The edge is at the origin
 * and the work comes from the left. Lengths are in mm.
 */
final class ContactDrawing {

    private static final double USUAL_CLEARANCE = 7;
    private static final double CURL_DEGREES = 14;
    private static final int CURL_STEPS = 7;

    /** Of three lines, as a share of the drawing's size. */
    private static final double TEXT_HEIGHT = 0.52;

    private final Cut cut;
    private final double thickness;
    private final double rake;
    private final double shear;
    private final double contact;
    private final Vec upFace;
    private final Vec intoChip;
    private final Vec shearEnd;
    private final double chipThickness;
    private final double straightLength;

    /** The length by which everything without a size of its own is measured. */
    private final double size;

    private final Figure.Builder figure =
            Figure.drawing("contact", "Chip and tool in contact", "mm");

    ContactDrawing(Cut cut) {
        this.cut = cut;
        thickness = cut.get(Quantities.UNCUT_THICKNESS);
        rake = cut.get(Quantities.RAKE);
        shear = cut.get(Quantities.SHEAR_ANGLE);
        contact = cut.get(Quantities.CONTACT_LENGTH) > 0 ? cut.get(Quantities.CONTACT_LENGTH) : 0;
        upFace = Vec.at(90 - rake);
        intoChip = Vec.at(180 - rake);
        shearEnd = planeEnd(shear);
        chipThickness = shearEnd.dot(intoChip);
        straightLength = Math.max(contact, Math.max(0, shearEnd.dot(upFace)) + 1.3 * chipThickness);
        size = Math.max(straightLength, -shearEnd.x());
    }

    private Vec planeEnd(double angle) {
        return Vec.at(180 - angle).times(thickness / Math.sin(Math.toRadians(angle)));
    }

    Figure build() {
        figure.caption(cut.subject().sentenceOn(cut.index()));
        work();
        chip();
        tool();
        if (contact > 0) {
            zones();
        }
        shearPlane();
        return figure.caption("To scale, but for the curl of the chip and the body of the tool.")
                .caption(
                        cut.has("plastic_normal_stress")
                                ? "A block’s depth shows its mean normal stress."
                                : "")
                .build();
    }

    private void work() {
        double left = shearEnd.x() - 0.6 * size;
        double right = toolRight();
        double bottom = -0.36 * size;
        var top = List.of(new Vec(left, thickness), shearEnd, Vec.ORIGIN, new Vec(right, 0));
        List<Vec> outline = new ArrayList<>(top);
        outline.addAll(List.of(new Vec(right, bottom), new Vec(left, bottom)));
        figure.add(new Region("", Ink.SKY, Vec.points(outline), 0.14, Stroke.NONE));
        thin(Ink.FOREGROUND, Stroke.THIN, top.toArray(Vec[]::new));
        thin(Ink.MUTED, Stroke.THIN_DASHED, new Vec(left, 0), Vec.ORIGIN);
        var foot = new Vec(left + 0.08 * size, 0);
        var head = new Vec(foot.x(), thickness);
        figure.add(foot.dimensionTo(head, ""));
        figure.add(
                shearEnd.plus(0.03 * size, Vec.at(150))
                        .label(
                                Ink.FOREGROUND,
                                cut.state(Quantities.UNCUT_THICKNESS.key()),
                                Anchor.ABOVE_LEFT));
        var tail = new Vec(0.4 * size, bottom / 2);
        Vec tip = tail.plus(0.22 * size, Vec.at(0));
        String speed = cut.state(Quantities.SPEED.key());
        figure.add(tail.arrowTo(tip, Ink.MUTED, ""));
        figure.add(tip.label(Ink.MUTED, speed.isEmpty() ? "Work" : speed, Anchor.RIGHT));
    }

    private void chip() {
        double radius = Math.max(2 * chipThickness, 1.2 * size);
        Vec centre = upFace.times(straightLength).plus(radius, intoChip);
        List<Vec> outline = new ArrayList<>(List.of(Vec.ORIGIN));
        for (int i = 0; i <= CURL_STEPS; i++) {
            outline.add(centre.plus(radius, Vec.at(CURL_DEGREES * i / CURL_STEPS - rake)));
        }
        for (int i = CURL_STEPS; i >= 0; i--) {
            outline.add(
                    centre.plus(
                            radius - chipThickness, Vec.at(CURL_DEGREES * i / CURL_STEPS - rake)));
        }
        outline.add(shearEnd);
        figure.add(new Region("", Ink.SKY, Vec.points(outline), 0.3, Stroke.NONE));
        thin(Ink.FOREGROUND, Stroke.THIN, outline.toArray(Vec[]::new));
        Vec across = Vec.at(CURL_DEGREES + 3 - rake);
        figure.add(
                centre.plus(radius - chipThickness, across)
                        .dimensionTo(
                                centre.plus(radius, across),
                                cut.state(
                                        Quantities.CHIP_THICKNESS.symbol(),
                                        Units.MM,
                                        chipThickness)));
    }

    private double toolRight() {
        return Math.max(0, upFace.x() * size) + (contact > 0 ? 1.45 : 1.2) * size;
    }

    private void tool() {
        double given = cut.get(Quantities.CLEARANCE);
        double clearance = given >= 0 && given < 25 ? given : USUAL_CLEARANCE;
        Vec faceEnd = upFace.times(straightLength + 0.3 * size);
        double right = toolRight();
        var flankEnd =
                new Vec(right, Math.min(faceEnd.y(), right * Math.tan(Math.toRadians(clearance))));
        figure.add(
                new Region(
                        "",
                        Ink.MUTED,
                        Vec.points(faceEnd, Vec.ORIGIN, flankEnd, new Vec(right, faceEnd.y())),
                        0.16,
                        Stroke.NONE));
        thin(Ink.FOREGROUND, Stroke.THIN, faceEnd, Vec.ORIGIN, flankEnd);
        String text = "Tool, " + cut.state(Quantities.RAKE.key());
        figure.add(new Vec(right, faceEnd.y()).label(Ink.FOREGROUND, text, Anchor.ABOVE_LEFT));
    }

    private void zones() {
        double plastic = cut.get("plastic_length");
        if (!(plastic > 0)) {
            String text =
                    lines(
                            cut.state(Quantities.CONTACT_LENGTH.key()),
                            cut.state(Quantities.MEAN_FRICTION.key()),
                            cut.state("interface_temperature"));
            zone("Contact", Ink.VERMILION, 0, contact, text);
            return;
        }
        stressBlock("plastic", Ink.VERMILION, 0, plastic);
        zone("Plastic zone", Ink.VERMILION, 0, plastic, zoneText("plastic"));
        if (contact > plastic) {
            stressBlock("elastic", Ink.BLUE, plastic, contact);
            zone("Elastic zone", Ink.BLUE, plastic, contact, zoneText("elastic"));
        }
        figure.caption(
                "Whole contact: "
                        + joined(
                                cut.state(Quantities.CONTACT_LENGTH.key()),
                                cut.state(Quantities.MEAN_FRICTION.key()))
                        + ".");
    }

    private String zoneText(String zone) {
        String shearStress = cut.state(zone + "_shear_stress");
        boolean measured = cut.has(Quantities.MEASURED_THRUST_FORCE.key());
        String absent = measured ? "stresses unresolved" : "stresses need measured forces";
        return lines(
                joined(cut.state(zone + "_length"), cut.state(zone + "_friction")),
                shearStress.isEmpty() ? absent : shearStress,
                cut.state(zone + "_normal_stress"));
    }

    private void zone(String name, Ink ink, double from, double to, String text) {
        Vec start = upFace.times(from);
        Vec end = upFace.times(to);
        double gap = -0.09 * size;
        figure.add(Series.line(name, ink, Vec.points(start, end)).with(Stroke.BOLD));
        thin(Ink.MUTED, Stroke.THIN, end, end.plus(1.5 * gap, intoChip));
        thin(Ink.MUTED, Stroke.THIN, start, start.plus(1.5 * gap, intoChip));
        figure.add(start.plus(gap, intoChip).dimensionTo(end.plus(gap, intoChip), ""));
        // The texts of short zones move up, clear of the flank and of each other.
        double lowest =
                from > 0
                        ? Math.max(from / 2, TEXT_HEIGHT * size * 0.7) + TEXT_HEIGHT * size
                        : TEXT_HEIGHT * size * 0.7;
        double height = Math.max((from + to) / 2, lowest);
        Vec middle = upFace.times(height).plus(gap * (1.5 + 2.5 * Math.abs(upFace.x())), intoChip);
        figure.add(middle.label(ink, text, Anchor.RIGHT));
    }

    private void stressBlock(String zone, Ink ink, double from, double to) {
        double greatest =
                Stream.of("plastic_normal_stress", "elastic_normal_stress")
                        .filter(cut::has)
                        .mapToDouble(cut::get)
                        .max()
                        .orElse(Double.NaN);
        double depth =
                0.4
                        * Math.min(chipThickness, size / 2)
                        * cut.get(zone + "_normal_stress")
                        / greatest;
        if (!(depth > 0)) {
            return;
        }
        Vec start = upFace.times(from);
        Vec end = upFace.times(to);
        Points block =
                Vec.points(start, end, end.plus(depth, intoChip), start.plus(depth, intoChip));
        figure.add(new Region("", Ink.BACKGROUND, block, 1, Stroke.NONE))
                .add(new Region("", ink, block));
        int arrows = depth < 0.07 * size ? 0 : 3;
        for (int i = 1; i <= arrows; i++) {
            Vec head = upFace.times(from + (to - from) * i / (arrows + 1));
            figure.add(head.plus(depth, intoChip).arrowTo(head, ink, ""));
        }
    }

    private void shearPlane() {
        figure.add(
                Series.line("Shear plane", Ink.GREEN, Vec.points(Vec.ORIGIN, shearEnd))
                        .with(Stroke.BOLD));
        double radius = 0.8 * Math.hypot(shearEnd.x(), shearEnd.y());
        figure.add(Vec.ORIGIN.arc(Ink.GREEN, radius, 180 - shear, 180, ""));
        String stress =
                cut.state(
                        cut.has("shear_plane_stress")
                                ? "shear_plane_stress"
                                : Quantities.SHEAR_STRENGTH.key());
        String text =
                lines(
                        joined(cut.state(Quantities.SHEAR_ANGLE.key()), stress),
                        cut.state("shear_zone_temperature"));
        figure.add(new Vec(shearEnd.x() / 2, -0.02 * size).label(Ink.GREEN, text, Anchor.BELOW));
    }

    private void thin(Ink ink, Stroke stroke, Vec... corners) {
        figure.add(Series.line("", ink, Vec.points(corners)).with(stroke));
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private static String lines(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
    }
}
