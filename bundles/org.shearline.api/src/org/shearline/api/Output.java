package org.shearline.api;

import java.util.Objects;
import java.util.Optional;

/** A number that a solver can give. Immutable; the fluent methods return a changed copy. */
public final class Output {
    private final Quantity quantity;
    private final String source;
    private final String measuredKey;
    private final boolean main;

    private Output(Quantity quantity, String source, String measuredKey, boolean main) {
        if (!quantity.isNumber()) {
            throw new IllegalArgumentException("The output " + quantity + " must be a number");
        }
        this.quantity = quantity;
        this.source = Objects.requireNonNull(source, "source");
        this.measuredKey = measuredKey;
        this.main = main;
    }

    public static Output of(Quantity quantity) {
        return new Output(quantity, "", null, false);
    }

    /** One of the few headline results, which a narrow table shows when it cannot show all. */
    public static Output main(Quantity quantity) {
        return new Output(quantity, "", null, true);
    }

    /** The paper or formula behind it. */
    public Output withSource(String citation) {
        return new Output(quantity, citation, measuredKey, main);
    }

    /** Names the input that holds its measured value; tables and charts then compare the two. */
    public Output measuredBy(Quantity measured) {
        return new Output(quantity, source, measured.key(), main);
    }

    public Quantity quantity() {
        return quantity;
    }

    public String key() {
        return quantity.key();
    }

    /** May be empty. */
    public String source() {
        return source;
    }

    public Optional<String> measuredKey() {
        return Optional.ofNullable(measuredKey);
    }

    public boolean isMain() {
        return main;
    }

    @Override
    public String toString() {
        return key();
    }
}
