package org.shearline.engine.calibration;

import java.util.OptionalDouble;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.mechanics.calibration.Constant;
import org.shearline.mechanics.calibration.Estimate;

/**
 * A constant of a fitted law; its key is an input of {@code turning}.
 *
 * @param fitted false where the tests do not determine it, so it is held at a neutral value
 * @param low with {@code high}, its 95 % confidence interval, where that is finite
 */
public record FittedConstant(
        Quantity quantity, double value, boolean fitted, OptionalDouble low, OptionalDouble high) {
    static FittedConstant of(Estimate estimate) {
        Constant constant = estimate.constant();
        return new FittedConstant(
                Quantity.number(
                        constant.key(),
                        constant.symbol(),
                        constant.label(),
                        Unit.of(constant.unit())),
                estimate.value(),
                estimate.fitted(),
                estimate.low(),
                estimate.high());
    }
}
