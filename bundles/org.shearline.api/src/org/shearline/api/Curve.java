package org.shearline.api;

import java.util.Objects;

/** Finite points in drawing order, in the units of the {@link CurveSpec}. Immutable. */
public final class Curve {
    private final CurveSpec spec;
    private final double[] x;
    private final double[] y;

    /** Copies the arrays, which must be of one length and hold no NaN or infinity. */
    public Curve(CurveSpec spec, double[] x, double[] y) {
        this.spec = Objects.requireNonNull(spec, "spec");
        this.x = x.clone();
        this.y = y.clone();
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "Curve "
                            + spec.key()
                            + " has "
                            + x.length
                            + " x and "
                            + y.length
                            + " y values");
        }
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
                throw new IllegalArgumentException(
                        "Point " + i + " of curve " + spec.key() + " is not finite");
            }
        }
    }

    public CurveSpec spec() {
        return spec;
    }

    public int size() {
        return x.length;
    }

    /** A copy. */
    public double[] x() {
        return x.clone();
    }

    /** A copy. */
    public double[] y() {
        return y.clone();
    }
}
