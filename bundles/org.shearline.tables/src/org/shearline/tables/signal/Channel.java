package org.shearline.tables.signal;

import org.shearline.api.unit.Units;

/**
 * One measured signal of a record.
 *
 * @param unit "N" for any force, since forces are converted; else as the file has it, maybe empty
 */
public record Channel(String name, String unit) {
    public boolean isInNewtons() {
        return Units.NEWTON.symbol().equals(unit);
    }
}
