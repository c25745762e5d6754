package org.shearline.mechanics.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The mathematics of a law. */
interface LawForm {
    /** The constants without which it predicts nothing. */
    List<Constant> constants();

    /** The constants that only the thrust needs: all are given, or none. */
    List<Constant> thrustConstants();

    List<Regression> fit(List<Trial> trials) throws UnfittableException;

    Optional<Prediction> predict(Map<String, Double> constants, Condition at);
}
