package org.shearline.tables;

import static org.shearline.api.Quantities.CHIP_COMPRESSION;
import static org.shearline.api.Quantities.MEASURED_CUTTING_FORCE;
import static org.shearline.api.Quantities.MEASURED_THRUST_FORCE;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SHEAR_STRENGTH;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;
import static org.shearline.api.Quantities.WIDTH;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.shearline.api.Quantity;
import org.shearline.engine.SolverCatalog;
import org.shearline.tables.series.TestQuantities;

/** The stored tables, and lists of quantities to read them with. */
public final class TestData {
    /** What a solver of orthogonal cutting takes. */
    public static final List<Quantity> ORTHOGONAL =
            List.of(
                    SPEED,
                    RAKE,
                    UNCUT_THICKNESS,
                    WIDTH,
                    CHIP_COMPRESSION,
                    SHEAR_STRENGTH,
                    MEASURED_CUTTING_FORCE,
                    MEASURED_THRUST_FORCE);

    /** Every standard quantity that is no result. */
    public static final List<Quantity> ANY_TEST = TestQuantities.of(SolverCatalog.of());

    private TestData() {}

    public static Path file(String name) {
        return Path.of(System.getProperty("shearline.root"), "tests", "data").resolve(name);
    }

    static List<Map<String, Object>> values(Table table) {
        return table.rows().map(TableRow::values).toList();
    }
}
