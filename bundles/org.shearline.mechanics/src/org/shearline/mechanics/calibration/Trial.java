package org.shearline.mechanics.calibration;

/**
 * A test in its series.
 *
 * @param index its position in the series
 * @param group the number of its cutting condition, which its repeats share
 */
public record Trial(int index, int group, Measurement measured) {
    public Condition condition() {
        return measured.condition();
    }

    Trial withoutThrust() {
        return new Trial(index, group, measured.withoutThrust());
    }
}
