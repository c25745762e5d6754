package org.shearline.mechanics.turning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shearline.mechanics.section.EdgeFrame;
import org.shearline.mechanics.section.ProfilePoint;
import org.shearline.mechanics.section.Section;
import org.shearline.mechanics.section.WorkingAngles;

/**
 * One element of the engaged edge with its share of the section.
 *
 * @param u arc length of its middle
 * @param length along the edge
 * @param area in the axial plane
 * @param radius distance from the axis of the centre of that area
 */
public record Slice(
        double u,
        double length,
        double area,
        double thickness,
        double radius,
        EdgeFrame frame,
        WorkingAngles angles) {
    /** Walls whose directions have a smaller cosine than this face each other. */
    private static final double OPPOSITE = 0.9;

    /** Splits a section into about {@code count} slices whose areas add up to its own. */
    public static List<Slice> split(Section section, int count) {
        double[] stations = section.stations(count);
        List<Slice> slices = new ArrayList<>(stations.length);
        double sum = 0;
        ProfilePoint[] ends = new ProfilePoint[stations.length];
        Arrays.setAll(ends, i -> section.profileAt(stations[i]));
        for (int i = 1; i < ends.length; i++) {
            Slice slice = between(section, ends[i - 1], ends[i], ends);
            if (slice.area > 0) {
                slices.add(slice);
                sum += slice.area;
            }
        }
        // Normals miss the wedge under an overhanging edge, and a middle is not a mean.
        double scale = section.finish().area() / sum;
        slices.replaceAll(slice -> slice.scaled(scale));
        return slices;
    }

    /** The strip between two normals. It narrows on a convex profile, until they meet. */
    private static Slice between(
            Section section, ProfilePoint from, ProfilePoint to, ProfilePoint[] profile) {
        double u = (from.u() + to.u()) / 2;
        double length = to.u() - from.u();
        ProfilePoint middle = section.profileAt(u);
        double thickness = section.thickness().at(u);
        double width = length * middle.stretch();
        double turn = from.turnTo(to);
        double reach =
                nearestTo(middle, profile, thickness * turn > width ? width / turn : thickness);
        double meanWidth = width - reach * turn / 2;
        double centre = reach * (width / 2 - reach * turn / 3) / meanWidth;
        double height = middle.height() + centre * middle.axialSlope() / middle.stretch();
        EdgeFrame frame = section.edge().at(u);
        return new Slice(
                u,
                length,
                reach * meanWidth,
                thickness,
                section.cut().tipRadius() + height,
                frame,
                WorkingAngles.of(section.cut(), frame));
    }

    /**
     * How far along its normal a point is nearer than the opposite wall of the groove, up to a
     * limit. Beyond that the chip is the other wall's.
     */
    private static double nearestTo(ProfilePoint point, ProfilePoint[] profile, double limit) {
        double reach = limit;
        double stretch = point.stretch();
        for (ProfilePoint other : profile) {
            double alignment = point.alignment(other);
            if (alignment < OPPOSITE * stretch * other.stretch()) {
                double gap =
                        (point.height() - other.height()) * other.axialSlope()
                                - (point.axial() - other.axial()) * other.heightSlope();
                reach =
                        gap > 0
                                ? Math.min(reach, gap / (other.stretch() - alignment / stretch))
                                : reach;
            }
        }
        return reach;
    }

    private Slice scaled(double factor) {
        return new Slice(u, length, area * factor, thickness, radius, frame, angles);
    }

    /** The mean of a property over slices, weighted by area. */
    public static double mean(List<Slice> slices, ToDoubleFunction<Slice> property) {
        double sum = 0;
        double area = 0;
        for (Slice slice : slices) {
            sum += slice.area * property.applyAsDouble(slice);
            area += slice.area;
        }
        return sum / area;
    }
}
