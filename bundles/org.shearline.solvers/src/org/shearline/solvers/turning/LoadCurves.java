package org.shearline.solvers.turning;

import static org.shearline.solvers.merchant.CircleQuantities.FRICTION;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shearline.api.CurveSpec;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Result;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.turning.ObliqueForce;
import org.shearline.solvers.section.EdgeCurves;

/** Load, contact lengths, friction and temperature along the engaged edge. */
final class LoadCurves {
    private static final Quantity LOAD =
            Quantity.number("edge_load", "F/L", "Load per length of edge", Units.N_PER_MM);
    private static final Quantity TEMPERATURE =
            Quantity.number("contact_temperature", "T", "Contact temperature", Units.CELSIUS);

    private record Trace(CurveSpec spec, Function<LoadedSlice, OptionalDouble> value) {}

    private static final List<Trace> TRACES =
            List.of(
                    load("cutting_load", "Along the speed", ObliqueForce::cutting),
                    load("thrust_load", "Normal to the cut surface", ObliqueForce::thrust),
                    load("side_load", "Sideways", ObliqueForce::side),
                    detail(
                            "contact_length",
                            "Whole contact",
                            Quantities.CONTACT_LENGTH,
                            at -> at.load().contactLength()),
                    detail(
                            "plastic_length",
                            "Plastic zone",
                            Quantities.CONTACT_LENGTH,
                            at -> at.load().plasticLength()),
                    detail("mean_friction", "Whole contact", FRICTION, LoadCurves::meanFriction),
                    detail(
                            "plastic_friction",
                            "Plastic zone",
                            FRICTION,
                            at -> at.load().plasticFriction()),
                    detail(
                            "contact_temperature",
                            "Contact temperature",
                            TEMPERATURE,
                            at -> at.load().temperature()));

    private LoadCurves() {}

    static void declare(SolverDescriptor.Builder descriptor) {
        TRACES.forEach(trace -> descriptor.curves(trace.spec));
    }

    /** Draws each curve through the slices that have a value for it, if there are any. */
    static void draw(List<LoadedSlice> slices, Result.Builder result) {
        for (Trace trace : TRACES) {
            List<LoadedSlice> known =
                    slices.stream()
                            .filter(at -> Double.isFinite(trace.value.apply(at).orElse(Double.NaN)))
                            .toList();
            if (!known.isEmpty()) {
                result.curve(
                        trace.spec,
                        known.stream().mapToDouble(at -> at.slice().u()).toArray(),
                        known.stream()
                                .mapToDouble(at -> trace.value.apply(at).orElseThrow())
                                .toArray());
            }
        }
    }

    private static OptionalDouble meanFriction(LoadedSlice at) {
        return ObliqueForce.friction(
                at.load().cutting(), at.load().thrust(), at.slice().angles().rake());
    }

    private static Trace load(String key, String label, ToDoubleFunction<ObliqueForce> part) {
        return new Trace(
                new CurveSpec(key, label, EdgeCurves.POSITION, LOAD),
                at -> OptionalDouble.of(part.applyAsDouble(at.force()) / at.slice().length()));
    }

    private static Trace detail(
            String key,
            String label,
            Quantity quantity,
            Function<LoadedSlice, OptionalDouble> value) {
        return new Trace(
                new CurveSpec(key, label, EdgeCurves.POSITION, quantity),
                at -> at.resolved() ? value.apply(at) : OptionalDouble.empty());
    }
}
