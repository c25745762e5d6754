package org.shearline.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;

/**
 * The standard quantities. A solver that takes one gets its value from the study's material, tool,
 * regime or measured tests, and from a table's column under any of its usual names.
 */
public final class Quantities {
    private static final Map<String, Quantity> BY_KEY = new LinkedHashMap<>();
    private static final Range TILT = Range.open(-90, 90);
    private static final Range TEMPERATURE = Range.above(-273.15);

    // The cutting regime
    public static final Quantity SPEED =
            add(
                    Quantity.number("speed", "vc", "Cutting speed", Units.M_PER_MIN)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Speed of the work material past the tool.")
                            .withAliases("v"));
    public static final Quantity FEED =
            add(
                    Quantity.number("feed", "f", "Feed", Units.MM_PER_REV)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Travel of the tool along the axis in one revolution.")
                            .withAliases("S", "fn", "feed rate"));
    public static final Quantity DEPTH =
            add(
                    Quantity.number("depth", "ap", "Depth of cut", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("How far the tip lies below the uncut surface.")
                            .withAliases("t"));
    public static final Quantity WORKPIECE_DIAMETER =
            add(
                    Quantity.number("workpiece_diameter", "D", "Workpiece diameter", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Diameter before the cut.")
                            .withAliases("Dw", "diameter"));
    public static final Quantity UNCUT_THICKNESS =
            add(
                    Quantity.number("uncut_thickness", "a", "Uncut chip thickness", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Thickness of the layer that the edge takes off.")
                            .withAliases("h", "t1", "undeformed chip thickness"));
    public static final Quantity WIDTH =
            add(
                    Quantity.number("width", "b", "Width of cut", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Width of the layer, along the edge.")
                            .withAliases("w"));
    public static final Quantity WORK_TEMPERATURE =
            add(
                    Quantity.number("work_temperature", "Tw", "Work temperature", Units.CELSIUS)
                            .withLimits(TEMPERATURE)
                            .withMeaning("Temperature of the material before it is cut."));

    // The tool
    public static final Quantity EDGE =
            add(Quantity.text("edge", "Edge shape").withMeaning("The shape of the cutting edge."));
    public static final Quantity INSERT =
            add(
                    Quantity.text("insert", "Insert code")
                            .withMeaning(
                                    "An ISO 1832 code such as CNMG120408, which fills the edge's sizes."));
    public static final Quantity RAKE =
            add(
                    Quantity.number("rake", "γ", "Rake angle", Units.DEGREE)
                            .withLimits(TILT)
                            .withMeaning(
                                    "Tilt of the rake face, normal to the edge; positive is sharper.")
                            .withAliases("gamma", "γn", "γo", "normal rake"));
    public static final Quantity INCLINATION =
            add(
                    Quantity.number("inclination", "λ", "Inclination angle", Units.DEGREE)
                            .withLimits(TILT)
                            .withMeaning(
                                    "Angle between the edge and the plane normal to the cutting speed.")
                            .withAliases("lambda", "λs"));
    public static final Quantity CLEARANCE =
            add(
                    Quantity.number("clearance", "α", "Clearance angle", Units.DEGREE)
                            .withLimits(new Range(0, true, 90, false))
                            .withMeaning("Angle between the flank and the cut surface.")
                            .withAliases("alpha", "αn", "relief angle"));
    public static final Quantity EDGE_RADIUS =
            add(
                    Quantity.number("edge_radius", "rβ", "Edge radius", Units.MM)
                            .withLimits(Range.NOT_NEGATIVE)
                            .withMeaning("Rounding of the edge between rake face and flank.")
                            .withAliases("rn", "hone radius"));
    public static final Quantity EDGE_LENGTH =
            add(
                    Quantity.number("edge_length", "le", "Edge length", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Usable length of a straight edge."));
    public static final Quantity INSERT_DIAMETER =
            add(
                    Quantity.number("insert_diameter", "d", "Insert diameter", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Diameter of a round insert.")
                            .withAliases("iC"));
    public static final Quantity CONCAVE_RADIUS =
            add(
                    Quantity.number("concave_radius", "Rc", "Concave radius", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Radius of the arc that bends towards the work."));
    public static final Quantity CONCAVE_HALF_LENGTH =
            add(
                    Quantity.number("concave_half_length", "lh", "Concave half length", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Length of the arc on each side of the tip."));
    public static final Quantity NOSE_RADIUS =
            add(
                    Quantity.number("nose_radius", "rε", "Nose radius", Units.MM)
                            .withLimits(Range.NOT_NEGATIVE)
                            .withMeaning(
                                    "Radius of the corner between the major and the minor edge.")
                            .withAliases("re", "corner radius"));
    public static final Quantity CUTTING_EDGE_ANGLE =
            add(
                    Quantity.number("cutting_edge_angle", "κr", "Cutting edge angle", Units.DEGREE)
                            .withLimits(Range.open(0, 180))
                            .withMeaning("Angle between the major edge and the feed direction.")
                            .withAliases("κ", "kappa", "entering angle"));
    public static final Quantity INCLUDED_ANGLE =
            add(
                    Quantity.number("included_angle", "εr", "Included angle", Units.DEGREE)
                            .withLimits(Range.open(0, 180))
                            .withMeaning("Angle between the major and the minor edge."));

    // The material
    public static final Quantity TENSILE_STRENGTH =
            add(
                    Quantity.number("tensile_strength", "Rm", "Tensile strength", Units.MPA)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Ultimate strength in a tensile test.")
                            .withAliases("σв", "σb", "UTS"));
    public static final Quantity YIELD_STRENGTH =
            add(
                    Quantity.number("yield_strength", "Re", "Yield strength", Units.MPA)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Stress at which plastic flow begins in a tensile test.")
                            .withAliases("Rp0.2", "σт"));
    public static final Quantity ELONGATION =
            add(
                    Quantity.number("elongation", "δ", "Elongation", Units.PERCENT)
                            .withLimits(Range.NOT_NEGATIVE)
                            .withMeaning("Elongation at fracture in a tensile test.")
                            .withAliases("A5"));
    public static final Quantity AREA_REDUCTION =
            add(
                    Quantity.number("area_reduction", "ψ", "Reduction of area", Units.PERCENT)
                            .withLimits(Range.closed(0, 100))
                            .withMeaning("Reduction of area at fracture in a tensile test."));
    public static final Quantity SHEAR_STRENGTH =
            add(
                    Quantity.number("shear_strength", "τ", "Shear strength", Units.MPA)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Shear flow stress of the material in the cut.")
                            .withAliases("tau"));
    public static final Quantity STRENGTH_FACTOR =
            add(
                    Quantity.number("strength_factor", "Kτ", "Strength factor", Units.NONE)
                            .withLimits(Range.POSITIVE)
                            .withMeaning(
                                    "Scales the shear strength that is derived from a tensile test."));
    public static final Quantity FORCE_ANGLE_OFFSET =
            add(
                    Quantity.number("force_angle_offset", "χ", "Force angle offset", Units.DEGREE)
                            .withLimits(TILT)
                            .withMeaning("The material's offset in the predicted force angle."));
    public static final Quantity FORCE_ANGLE_EXPONENT =
            add(
                    Quantity.number("force_angle_exponent", "n", "Force angle exponent", Units.NONE)
                            .withLimits(Range.POSITIVE)
                            .withMeaning(
                                    "The material's exponent of the rake in the predicted force angle."));
    public static final Quantity JC_A =
            add(
                    Quantity.number("jc_a", "A", "Johnson-Cook yield stress", Units.MPA)
                            .withLimits(Range.POSITIVE)
                            .withMeaning(
                                    "Flow stress at no strain, at the reference rate and temperature."));
    public static final Quantity JC_B =
            add(
                    Quantity.number("jc_b", "B", "Johnson-Cook hardening modulus", Units.MPA)
                            .withLimits(Range.NOT_NEGATIVE)
                            .withMeaning("Rise of the flow stress at a strain of 1."));
    public static final Quantity JC_N =
            add(
                    Quantity.number("jc_n", "n", "Johnson-Cook hardening exponent", Units.NONE)
                            .withLimits(Range.NOT_NEGATIVE)
                            .withMeaning("Exponent of the strain."));
    public static final Quantity JC_C =
            add(
                    Quantity.number("jc_c", "C", "Johnson-Cook rate sensitivity", Units.NONE)
                            .withLimits(Range.NOT_NEGATIVE)
                            .withMeaning("Factor of the logarithm of the strain rate."));
    public static final Quantity JC_M =
            add(
                    Quantity.number("jc_m", "m", "Johnson-Cook softening exponent", Units.NONE)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Exponent of the homologous temperature."));
    public static final Quantity JC_REFERENCE_RATE =
            add(
                    Quantity.number(
                                    "jc_reference_rate",
                                    "ε̇0",
                                    "Johnson-Cook reference rate",
                                    Units.PER_SECOND)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Strain rate at which the constants were measured."));
    public static final Quantity JC_REFERENCE_TEMPERATURE =
            add(
                    Quantity.number(
                                    "jc_reference_temperature",
                                    "Tref",
                                    "Johnson-Cook reference temperature",
                                    Units.CELSIUS)
                            .withLimits(TEMPERATURE)
                            .withMeaning("Temperature at which the constants were measured."));
    public static final Quantity MELTING_TEMPERATURE =
            add(
                    Quantity.number(
                                    "melting_temperature",
                                    "Tm",
                                    "Melting temperature",
                                    Units.CELSIUS)
                            .withLimits(TEMPERATURE)
                            .withMeaning("Temperature at which the flow stress vanishes."));
    public static final Quantity DENSITY =
            add(
                    Quantity.number("density", "ρ", "Density", Units.KG_PER_M3)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Mass per volume."));
    public static final Quantity SPECIFIC_HEAT =
            add(
                    Quantity.number("specific_heat", "cp", "Specific heat", Units.J_PER_KG_K)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("With a slope, the value at 0 °C."));
    public static final Quantity SPECIFIC_HEAT_SLOPE =
            add(
                    Quantity.number(
                                    "specific_heat_slope",
                                    "dcp/dT",
                                    "Specific heat slope",
                                    Unit.of("J/(kg·K²)"))
                            .withMeaning("Change of the specific heat per degree."));
    public static final Quantity CONDUCTIVITY =
            add(
                    Quantity.number("conductivity", "k", "Thermal conductivity", Units.W_PER_M_K)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("With a slope, the value at 0 °C."));
    public static final Quantity CONDUCTIVITY_SLOPE =
            add(
                    Quantity.number(
                                    "conductivity_slope",
                                    "dk/dT",
                                    "Thermal conductivity slope",
                                    Unit.of("W/(m·K²)"))
                            .withMeaning("Change of the conductivity per degree."));
    public static final Quantity KIENZLE_KC11 =
            add(
                    Quantity.number(
                                    "kienzle_kc11",
                                    "kc1.1",
                                    "Kienzle specific cutting force",
                                    Units.MPA)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Cutting force on a section of 1 mm by 1 mm.")
                            .withAliases("kc11"));
    public static final Quantity KIENZLE_MC =
            add(
                    Quantity.number("kienzle_mc", "mc", "Kienzle exponent", Units.NONE)
                            .withLimits(Range.open(-1, 1))
                            .withMeaning(
                                    "How fast the specific cutting force falls with the thickness."));

    // Measurements
    public static final Quantity CHIP_COMPRESSION =
            add(
                    Quantity.number("chip_compression", "K", "Chip compression", Units.NONE)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Chip thickness over uncut thickness.")
                            .withAliases("Kl", "Ka", "ξ", "λh"));
    public static final Quantity CHIP_THICKNESS =
            add(
                    Quantity.number("chip_thickness", "ac", "Chip thickness", Units.MM)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Thickness of the chip after the cut.")
                            .withAliases("hc", "hch", "t2", "a1"));
    public static final Quantity MEASURED_CUTTING_FORCE =
            add(
                    Quantity.number(
                                    "measured_cutting_force",
                                    "Fc",
                                    "Measured cutting force",
                                    Units.NEWTON)
                            .withLimits(Range.POSITIVE)
                            .withMeaning("Force along the cutting speed.")
                            .withAliases("Pz", "cutting force"));
    public static final Quantity MEASURED_THRUST_FORCE =
            add(
                    Quantity.number(
                                    "measured_thrust_force",
                                    "Ft",
                                    "Measured thrust force",
                                    Units.NEWTON)
                            .withMeaning(
                                    "In orthogonal cutting, the force normal to the cut surface.")
                            .withAliases("Py", "thrust force"));
    public static final Quantity MEASURED_FEED_FORCE =
            add(
                    Quantity.number(
                                    "measured_feed_force",
                                    "Ff",
                                    "Measured feed force",
                                    Units.NEWTON)
                            .withMeaning("Force against the feed.")
                            .withAliases("Px", "feed force"));
    public static final Quantity MEASURED_PASSIVE_FORCE =
            add(
                    Quantity.number(
                                    "measured_passive_force",
                                    "Fp",
                                    "Measured passive force",
                                    Units.NEWTON)
                            .withMeaning("Force normal to the speed and the feed.")
                            .withAliases("Py", "passive force", "radial force"));
    public static final Quantity MEASURED_SHEAR_ANGLE =
            add(
                    Quantity.number(
                                    "measured_shear_angle",
                                    "φm",
                                    "Measured shear angle",
                                    Units.DEGREE)
                            .withLimits(Range.open(0, 90))
                            .withMeaning("Angle between the shear plane and the cutting speed."));
    public static final Quantity MEASURED_FLOW_ANGLE =
            add(
                    Quantity.number(
                                    "measured_flow_angle",
                                    "ηm",
                                    "Measured chip flow angle",
                                    Units.DEGREE)
                            .withLimits(TILT)
                            .withMeaning("On the rake face, from the normal to the edge."));

    // Results that several solvers give
    public static final Quantity CUTTING_FORCE =
            add(
                    Quantity.number("cutting_force", "Fc", "Cutting force", Units.NEWTON)
                            .withMeaning("Force along the cutting speed."));
    public static final Quantity THRUST_FORCE =
            add(
                    Quantity.number("thrust_force", "Ft", "Thrust force", Units.NEWTON)
                            .withMeaning(
                                    "In orthogonal cutting, the force normal to the cut surface."));
    public static final Quantity FEED_FORCE =
            add(
                    Quantity.number("feed_force", "Ff", "Feed force", Units.NEWTON)
                            .withMeaning("Force against the feed."));
    public static final Quantity PASSIVE_FORCE =
            add(
                    Quantity.number("passive_force", "Fp", "Passive force", Units.NEWTON)
                            .withMeaning("Force normal to the speed and the feed."));
    public static final Quantity SHEAR_ANGLE =
            add(
                    Quantity.number("shear_angle", "Φ", "Shear angle", Units.DEGREE)
                            .withMeaning("Angle between the shear plane and the cutting speed."));
    public static final Quantity FLOW_ANGLE =
            add(
                    Quantity.number("flow_angle", "η", "Chip flow angle", Units.DEGREE)
                            .withMeaning("On the rake face, from the normal to the edge."));
    public static final Quantity CONTACT_LENGTH =
            add(
                    Quantity.number("contact_length", "C", "Contact length", Units.MM)
                            .withMeaning("Length over which the chip touches the rake face."));
    public static final Quantity MEAN_FRICTION =
            add(
                    Quantity.number("mean_friction", "μ", "Mean friction coefficient", Units.NONE)
                            .withMeaning("Friction force over normal force on the whole contact."));
    public static final Quantity POWER =
            add(
                    Quantity.number("power", "P", "Cutting power", Units.KW)
                            .withMeaning("Power taken at the edge."));
    public static final Quantity TORQUE =
            add(
                    Quantity.number("torque", "M", "Torque", Units.NEWTON_METRE)
                            .withMeaning("Moment of the forces about the axis of the work."));
    public static final Quantity REMOVAL_RATE =
            add(
                    Quantity.number("removal_rate", "Q", "Removal rate", Units.CM3_PER_MIN)
                            .withMeaning("Volume cut away in a minute."));

    private Quantities() {}

    /** In the order regime, tool, material, measurements, results. */
    public static List<Quantity> all() {
        return List.copyOf(BY_KEY.values());
    }

    public static Optional<Quantity> find(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    private static Quantity add(Quantity quantity) {
        BY_KEY.put(quantity.key(), quantity);
        return quantity;
    }
}
