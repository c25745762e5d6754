package org.shearline.report.plots;

import java.util.Optional;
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
 * Merchant's circle: the force of the tool on the chip, resolved along the speed, the shear plane
 * and the rake face. It lies as the contact drawing does. Lengths are in N.
 */
final class ForceCircle {

    private final Cut cut;
    private final boolean measured;
    private final Vec resultant;
    private final double length;
    private final Figure.Builder figure = Figure.drawing("force-circle", "Force circle", "N");

    ForceCircle(Cut cut) {
        this.cut = cut;
        Vec given =
                new Vec(
                        -cut.get(Quantities.MEASURED_CUTTING_FORCE),
                        -cut.get(Quantities.MEASURED_THRUST_FORCE));
        // Measured forces on a predicted shear plane would contradict the solver's own friction.
        measured = Double.isFinite(given.x() + given.y()) && cut.hasMeasuredChip();
        resultant =
                measured
                        ? given
                        : new Vec(
                                -cut.get(Quantities.CUTTING_FORCE),
                                -cut.get(Quantities.THRUST_FORCE));
        length = Math.hypot(resultant.x(), resultant.y());
    }

    /** Empty if the case lacks a force. */
    Optional<Figure> build() {
        if (!(length > 0 && length < 1e100)) {
            return Optional.empty();
        }
        double rake = cut.get(Quantities.RAKE);
        double shear = cut.get(Quantities.SHEAR_ANGLE);
        Points circle = resultant.times(0.5).arc(Ink.MUTED, length / 2, 0, 360, "").points();
        figure.add(new Region("", Ink.MUTED, circle, 0.11, Stroke.NONE));
        reference(Vec.at(90 - rake).times(0.24 * length), "Rake face");
        resolve("Along and across the speed", Ink.BLUE, Vec.at(180), "Fc", "Ft", Vec.at(270));
        resolve(
                "On the shear plane",
                Ink.GREEN,
                Vec.at(180 - shear),
                "Fs",
                "Fn",
                Vec.at(270 - shear));
        resolve(
                "On the rake face",
                Ink.VERMILION,
                Vec.at(270 - rake),
                "F",
                "N",
                Vec.at(180 - rake));
        figure.add(
                Vec.ORIGIN.arrowTo(
                        resultant, Ink.FOREGROUND, cut.state("R", Units.NEWTON, length)));
        figure.add(
                Vec.ORIGIN.arc(
                        Ink.GREEN, (shear < 20 ? 0.27 : 0.2) * length, 180 - shear, 180, "Φ"));
        double omega = Math.toDegrees(Math.atan2(-resultant.y(), -resultant.x()));
        figure.add(Vec.ORIGIN.arc(Ink.FOREGROUND, 0.16 * length, 180, 180 + omega, "ω"));
        plasticZone(rake);
        return Optional.of(
                figure.caption(cut.subject().sentenceOn(cut.index()))
                        .caption(measured ? "The measured" : "The calculated")
                        .caption("force of the tool, resolved three ways;")
                        .caption(
                                cut.state("Φ", Units.DEGREE, shear)
                                        + ", "
                                        + cut.state("ω", Units.DEGREE, omega)
                                        + ".")
                        .caption(
                                differsFromFriction(rake + omega)
                                        ? "F/N is not μ: the force includes that on the edge."
                                        : "")
                        .build());
    }

    private boolean differsFromFriction(double frictionAngle) {
        double stated = Math.toDegrees(Math.atan(cut.get(Quantities.MEAN_FRICTION)));
        return Math.abs(frictionAngle - stated) > 0.5;
    }

    private void reference(Vec end, String name) {
        figure.add(
                Series.line("", Ink.MUTED, Vec.points(Vec.ORIGIN, end)).with(Stroke.THIN_DASHED));
        figure.add(end.label(Ink.MUTED, name, Anchor.ABOVE));
    }

    private void resolve(String name, Ink ink, Vec along, String first, String second, Vec across) {
        Vec corner = along.times(resultant.dot(along));
        figure.key(Series.line(name, ink, Points.through()));
        component(ink, Vec.ORIGIN, corner, cut.state(first, Units.NEWTON, resultant.dot(along)));
        component(ink, corner, resultant, cut.state(second, Units.NEWTON, resultant.dot(across)));
    }

    /** The text stands on the side away from the centre, where the drawing is empty. */
    private void component(Ink ink, Vec tail, Vec head, String text) {
        // Fc and Fs leave the edge close together, so their texts keep to their far ends.
        boolean leadsForwards = tail.equals(Vec.ORIGIN) && -head.x() > Math.abs(head.y());
        double share = leadsForwards ? 0.8 : 0.5;
        Vec middle = tail.times(1 - share).plus(share, head);
        Vec outwards = middle.plus(-0.5, resultant);
        figure.add(tail.arrowTo(head, ink, ""));
        figure.add(
                middle.label(
                        ink,
                        text,
                        Anchor.towards(Math.toDegrees(Math.atan2(outwards.y(), outwards.x())))));
    }

    /** What is left between this force and the measured one is all that is known of the rest. */
    private void plasticZone(double rake) {
        Vec force =
                Vec.at(270 - rake)
                        .times(cut.get("plastic_friction_force"))
                        .plus(cut.get("plastic_normal_force"), Vec.at(180 - rake));
        if (measured) {
            figure.add(
                    Series.markers("End of the plastic zone’s force", Ink.PURPLE, Vec.points(force))
                            .hollow());
        }
    }
}
