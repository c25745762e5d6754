package org.shearline.solvers.law;

import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.unit.Units;

/** Constants that several cutting laws take. */
public final class LawQuantities {
    public static final Quantity KIENZLE_KT11 =
            Quantity.number("kienzle_kt11", "kt1.1", "Kienzle specific thrust force", Units.MPA)
                    .withLimits(Range.NOT_NEGATIVE)
                    .withMeaning("Force normal to the cut surface on a section of 1 mm by 1 mm.")
                    .withAliases("kt11");
    public static final Quantity KIENZLE_MT =
            Quantity.number("kienzle_mt", "mt", "Kienzle thrust exponent", Units.NONE)
                    .withLimits(Range.open(-1, 1))
                    .withMeaning("How fast the specific thrust force falls with the thickness.");
    public static final Quantity EDGE_CUTTING_COEFFICIENT =
            Quantity.number(
                            "edge_cutting_coefficient",
                            "Kce",
                            "Edge cutting coefficient",
                            Units.N_PER_MM)
                    .withMeaning("Ploughing force along the cutting speed, per length of edge.");
    public static final Quantity EDGE_THRUST_COEFFICIENT =
            Quantity.number(
                            "edge_thrust_coefficient",
                            "Kte",
                            "Edge thrust coefficient",
                            Units.N_PER_MM)
                    .withMeaning("Ploughing force normal to the cut surface, per length of edge.");

    private LawQuantities() {}
}
