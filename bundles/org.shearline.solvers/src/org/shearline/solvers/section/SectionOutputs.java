package org.shearline.solvers.section;

import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.section.Section;

/** The numbers that describe a section. */
public final class SectionOutputs {
    public static final Quantity ACTIVE_LENGTH =
            Quantity.number("active_length", "L", "Active edge length", Units.MM)
                    .withMeaning(
                            "Length of the edge in the cut, from the cusp to the uncut surface.");
    public static final Quantity AREA =
            Quantity.number("area", "A", "Section area", Units.MM2)
                    .withMeaning("Area of the uncut chip in the axial plane.");
    public static final Quantity MAX_THICKNESS =
            Quantity.number("max_thickness", "amax", "Maximum thickness", Units.MM)
                    .withMeaning("Largest uncut thickness, normal to the cut surface.");
    public static final Quantity MEAN_THICKNESS =
            Quantity.number("mean_thickness", "amean", "Mean thickness", Units.MM)
                    .withMeaning("Mean of the uncut thickness over the active length.");
    public static final Quantity SLENDERNESS =
            Quantity.number("slenderness", "L/amean", "Slenderness", Units.NONE)
                    .withMeaning("Active length over mean thickness; high values warn of chatter.");
    public static final Quantity ROUGHNESS_RZ =
            Quantity.number("roughness_rz", "Rz", "Roughness Rz", Units.MICROMETRE)
                    .withMeaning(
                            "Peak to valley of the kinematic profile; measured roughness differs.");
    public static final Quantity ROUGHNESS_RA =
            Quantity.number("roughness_ra", "Ra", "Roughness Ra", Units.MICROMETRE)
                    .withMeaning(
                            "Mean deviation of the kinematic profile; measured roughness differs.");
    public static final Quantity BURNISHING_SHARE =
            Quantity.number("burnishing_share", "Lb/L", "Burnishing share", Units.PERCENT)
                    .withMeaning(
                            "Share of the active length on which the cut is thinner than the edge radius.");

    /** Past this share, in percent, the edge does more burnishing than cutting. */
    private static final double MOSTLY = 50;

    private SectionOutputs() {}

    /** Sets every output of this class that applies. */
    public static void report(ToolInCut tool, Result.Builder result) {
        Section section = tool.section();
        result.set(ACTIVE_LENGTH, section.activeLength())
                .set(AREA, section.finish().area())
                .set(MAX_THICKNESS, section.thickness().max())
                .set(MEAN_THICKNESS, section.thickness().mean())
                .set(SLENDERNESS, section.slenderness())
                .set(ROUGHNESS_RZ, micrometres(section.finish().peakToValley()))
                .set(ROUGHNESS_RA, micrometres(section.finish().meanDeviation()));
        if (tool.inputs().has(Quantities.EDGE_RADIUS)) {
            double radius = tool.inputs().number(Quantities.EDGE_RADIUS);
            double share = 100 * section.thickness().shareBelow(radius);
            result.set(BURNISHING_SHARE, share);
            if (share > MOSTLY) {
                result.warning(
                        "mostly-burnishing",
                        "On over half of the active length the cut is thinner than "
                                + Quantities.EDGE_RADIUS.state(radius)
                                + "; there the tool burnishes and does not cut");
            }
        }
    }

    static double micrometres(double millimetres) {
        return 1000 * millimetres;
    }
}
