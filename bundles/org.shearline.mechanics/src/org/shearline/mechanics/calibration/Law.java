package org.shearline.mechanics.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The laws that can be fitted, the simplest first. */
public enum Law {
    KIENZLE("kienzle", "Kienzle", "F/b = k1.1·h^(1 − m)", new PowerForm(false)),
    LINEAR("linear", "Cutting plus edge force", "F/b = K·h + Ke", new LinearForm(false)),
    POWER("power", "Power law", "F/b = k1.1·h^(1 − m)·(v/100)^p·exp(g·γ)", new PowerForm(true)),
    LINEAR_EXTENDED(
            "linear-extended",
            "Edge force with speed and rake",
            "F/b = K·exp(g·γ)·h + Ke·(v/100)^p",
            new LinearForm(true)),
    CONTACT_FITTED(
            "contact-fitted",
            "Contact method, fitted chip",
            "The contact method with τ, χ and n fitted, and K = K1·h^(−m)·(v/100)^p·exp(g·γ)",
            new ContactForm()),
    SHEAR_PLANE(
            "shear-plane",
            "Shear plane",
            "The force circle with K, τ and μ = tan β, each as scale·h^(−m)·(v/100)^p·exp(g·γ)",
            new ShearPlaneForm());

    private final String id;
    private final String title;
    private final String formula;
    private final LawForm form;

    Law(String id, String title, String formula, LawForm form) {
        this.id = id;
        this.title = title;
        this.formula = formula;
        this.form = form;
    }

    /** The value of {@code law} in {@code turning}. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String formula() {
        return formula;
    }

    /** Whether it resolves forces on the rake face, and so must know the rake of each test. */
    public boolean needsRake() {
        return this == CONTACT_FITTED || this == SHEAR_PLANE;
    }

    /** The constants without which it predicts nothing. */
    public List<Constant> constants() {
        return form.constants();
    }

    /** The constants that only the thrust needs: all are given, or none. */
    public List<Constant> thrustConstants() {
        return form.thrustConstants();
    }

    /** Empty where the constants, given by key, describe no possible cut. */
    public Optional<Prediction> predict(Map<String, Double> constants, Condition at) {
        return form.predict(constants, at)
                .filter(
                        found ->
                                found.cutting() > 0
                                        && Double.isFinite(
                                                found.cuttingForce(1)
                                                        + found.thrustForce(1).orElse(0)));
    }

    List<Regression> fit(List<Trial> trials) throws UnfittableException {
        return form.fit(trials);
    }
}
