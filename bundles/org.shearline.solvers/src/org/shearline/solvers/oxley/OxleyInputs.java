package org.shearline.solvers.oxley;

import static org.shearline.api.Quantities.CONDUCTIVITY;
import static org.shearline.api.Quantities.CONDUCTIVITY_SLOPE;
import static org.shearline.api.Quantities.DENSITY;
import static org.shearline.api.Quantities.EDGE_RADIUS;
import static org.shearline.api.Quantities.JC_A;
import static org.shearline.api.Quantities.JC_B;
import static org.shearline.api.Quantities.JC_C;
import static org.shearline.api.Quantities.JC_M;
import static org.shearline.api.Quantities.JC_N;
import static org.shearline.api.Quantities.JC_REFERENCE_RATE;
import static org.shearline.api.Quantities.JC_REFERENCE_TEMPERATURE;
import static org.shearline.api.Quantities.MELTING_TEMPERATURE;
import static org.shearline.api.Quantities.SPECIFIC_HEAT;
import static org.shearline.api.Quantities.SPECIFIC_HEAT_SLOPE;
import static org.shearline.api.Quantities.WORK_TEMPERATURE;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.mechanics.oxley.HeatPartition;
import org.shearline.mechanics.oxley.JohnsonCook;
import org.shearline.mechanics.oxley.ThermalProperty;
import org.shearline.mechanics.oxley.Workpiece;

/** The inputs that the solver and the cutting law share: the material and the ploughing model. */
final class OxleyInputs {
    static final Range SPEEDS = Range.closed(20, 600);
    static final Range RAKES = Range.closed(-15, 25);
    static final Range THICKNESSES = Range.closed(0.02, 0.6);

    private static final String BOUNDED = "bounded";
    private static final String WALDORF = "waldorf";
    private static final double USUAL_WORK_TEMPERATURE = 25;
    private static final double USUAL_REFERENCE_TEMPERATURE = 20;

    private static final Quantity PLOUGHING =
            Quantity.choice("ploughing", "Ploughing model", List.of("none", WALDORF))
                    .withMeaning(
                            "Whether to add the force on the rounded edge, which needs the edge radius.");

    private static final Quantity HEAT_PARTITION =
            Quantity.choice("heat_partition", "Heat partition", List.of("published", BOUNDED))
                    .withMeaning(
                            "Whether the share of heat that enters the work may fall below 0.");

    static final List<Input> ALL =
            List.of(
                    Input.required(JC_A),
                    Input.required(JC_B),
                    Input.required(JC_N),
                    Input.required(JC_C),
                    Input.required(JC_M),
                    Input.required(JC_REFERENCE_RATE),
                    Input.optional(JC_REFERENCE_TEMPERATURE),
                    Input.required(MELTING_TEMPERATURE),
                    Input.required(DENSITY),
                    Input.required(SPECIFIC_HEAT),
                    Input.optional(SPECIFIC_HEAT_SLOPE),
                    Input.required(CONDUCTIVITY),
                    Input.optional(CONDUCTIVITY_SLOPE),
                    Input.optional(WORK_TEMPERATURE),
                    Input.withDefault(HEAT_PARTITION, "published"),
                    Input.withDefault(PLOUGHING, "none"),
                    Input.optional(EDGE_RADIUS));

    private static final Diagnostic WORK_ASSUMED =
            Diagnostic.info(
                    "work-temperature-assumed",
                    "work_temperature is not given and is taken as 25 °C");
    private static final Diagnostic REFERENCE_ASSUMED =
            Diagnostic.info(
                    "reference-temperature-assumed",
                    "jc_reference_temperature is not given and is taken as 20 °C");
    private static final Diagnostic SHARP =
            Diagnostic.info(
                    "edge-taken-as-sharp",
                    "The edge is taken as sharp, so the forces are low; ploughing=waldorf adds the force on its radius");

    private OxleyInputs() {}

    /** Assumptions go to the notes. */
    static Workpiece workpiece(Inputs inputs, Consumer<Diagnostic> notes) {
        double melting = inputs.number(MELTING_TEMPERATURE);
        if (!inputs.has(WORK_TEMPERATURE)) {
            notes.accept(WORK_ASSUMED);
        }
        if (!inputs.has(JC_REFERENCE_TEMPERATURE)) {
            notes.accept(REFERENCE_ASSUMED);
        }
        double start = solid(inputs, WORK_TEMPERATURE, USUAL_WORK_TEMPERATURE);
        JohnsonCook flow =
                new JohnsonCook(
                        inputs.number(JC_A),
                        hardening(inputs, JC_B),
                        hardening(inputs, JC_N),
                        inputs.number(JC_C),
                        inputs.number(JC_M),
                        inputs.number(JC_REFERENCE_RATE),
                        solid(inputs, JC_REFERENCE_TEMPERATURE, USUAL_REFERENCE_TEMPERATURE),
                        melting);
        return new Workpiece(
                flow,
                inputs.number(DENSITY),
                property(inputs, SPECIFIC_HEAT, SPECIFIC_HEAT_SLOPE, start),
                property(inputs, CONDUCTIVITY, CONDUCTIVITY_SLOPE, start),
                start,
                BOUNDED.equals(inputs.text(HEAT_PARTITION))
                        ? HeatPartition.BOUNDED
                        : HeatPartition.PUBLISHED);
    }

    /** The radius that ploughs; empty when the edge is taken as sharp. */
    static OptionalDouble ploughingRadius(Inputs inputs, Consumer<Diagnostic> notes) {
        if (WALDORF.equals(inputs.text(PLOUGHING))) {
            return OptionalDouble.of(inputs.number(EDGE_RADIUS));
        }
        if (inputs.optionalNumber(EDGE_RADIUS).orElse(0) > 0) {
            notes.accept(SHARP);
        }
        return OptionalDouble.empty();
    }

    private static double solid(Inputs inputs, Quantity temperature, double usual) {
        double value = inputs.optionalNumber(temperature).orElse(usual);
        double melting = inputs.number(MELTING_TEMPERATURE);
        if (value >= melting) {
            throw InputException.invalid(
                    temperature, value, "below " + MELTING_TEMPERATURE.state(melting));
        }
        return value;
    }

    private static double hardening(Inputs inputs, Quantity constant) {
        double value = inputs.number(constant);
        if (value <= 0) {
            throw InputException.invalid(
                    constant,
                    value,
                    "above 0: Oxley's theory needs a material that hardens with strain");
        }
        return value;
    }

    private static ThermalProperty property(
            Inputs inputs, Quantity value, Quantity slope, double start) {
        ThermalProperty property =
                new ThermalProperty(inputs.number(value), inputs.optionalNumber(slope).orElse(0));
        if (property.at(start) <= 0 || property.at(inputs.number(MELTING_TEMPERATURE)) <= 0) {
            throw InputException.invalid(
                    slope,
                    property.slope(),
                    "small enough to keep "
                            + value.key()
                            + " above 0 from the work temperature to the melting point");
        }
        return property;
    }
}
