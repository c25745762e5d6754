package org.shearline.mechanics.calibration;

import java.util.List;
import java.util.OptionalDouble;

/** A component of the force, and the names of its constants. */
enum Direction {
    CUTTING("cutting", "c"),
    THRUST("thrust", "t");

    private final String word;
    private final String letter;

    Direction(String word, String letter) {
        this.word = word;
        this.letter = letter;
    }

    /** On 1 mm of width. */
    OptionalDouble force(Measurement test) {
        return this == CUTTING ? OptionalDouble.of(test.cutting()) : test.thrust();
    }

    OptionalDouble specificForce(Measurement test) {
        OptionalDouble force = force(test);
        return force.isPresent()
                ? OptionalDouble.of(force.getAsDouble() / test.condition().thickness())
                : force;
    }

    PowerRelation power(boolean extended) {
        Constant scale =
                Constant.positive(
                        "kienzle_k" + letter + "11",
                        "k" + letter + "1.1",
                        "Specific " + word + " force at 1 mm",
                        "MPa");
        Constant thickness =
                new Constant(
                        "kienzle_m" + letter,
                        "m" + letter,
                        "Thickness exponent of the " + quantity(),
                        "",
                        -1,
                        1);
        Constant speed =
                Constant.any(
                        word + "_speed_exponent",
                        "p" + letter,
                        "Speed exponent of the " + quantity(),
                        "");
        return new PowerRelation(
                quantity(),
                scale,
                extended ? List.of(thickness, speed, rakeFactor()) : List.of(thickness));
    }

    LinearRelation linear(boolean extended) {
        String key = word + "_coefficient";
        String label = "Shearing " + word + " coefficient";
        String symbol = "K" + letter;
        return new LinearRelation(
                quantity(),
                this == CUTTING
                        ? Constant.positive(key, symbol, label, "MPa")
                        : Constant.any(key, symbol, label, "MPa"),
                Constant.any("edge_" + key, symbol + "e", "Edge " + word + " coefficient", "N/mm"),
                new Constant(
                        "edge_" + word + "_speed_exponent",
                        "p" + letter + "e",
                        "Speed exponent of the edge " + quantity(),
                        "",
                        -5,
                        5),
                rakeFactor(),
                extended);
    }

    private Constant rakeFactor() {
        return Constant.any(
                word + "_rake_factor", "g" + letter, "Rake factor of the " + quantity(), "1/°");
    }

    private String quantity() {
        return word + " force";
    }
}
