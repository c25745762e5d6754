package org.shearline.solvers.turning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.law.CuttingLaw;
import org.shearline.api.law.Element;
import org.shearline.api.law.Load;
import org.shearline.api.unit.Numbers;
import org.shearline.mechanics.turning.ObliqueForce;
import org.shearline.mechanics.turning.Slice;
import org.shearline.solvers.calibration.CalibratedRange;

/**
 * A slice of the section with what the cutting law makes of it.
 *
 * @param resolved false if the law has no answer here and the load is a neighbour's
 */
record LoadedSlice(Slice slice, Load load, boolean resolved, ObliqueForce force) {
    /** Past this share of the area without an answer, the sum would be mostly borrowed. */
    private static final double MOST_UNRESOLVED = 0.5;

    private static final String UNRESOLVED = "law-unresolved";

    /** Applies a law to every slice, at a cutting speed that holds for the section's centre. */
    static List<LoadedSlice> all(
            List<Slice> slices, CuttingLaw law, Inputs inputs, Consumer<Diagnostic> notes) {
        double speed = inputs.number(Quantities.SPEED);
        double centre = Slice.mean(slices, Slice::radius);
        double rake = Slice.mean(slices, slice -> slice.angles().rake());
        Element typical =
                Element.of(Slice.mean(slices, Slice::thickness), Math.toDegrees(rake), speed);
        CalibratedRange.check(inputs, typical, notes);
        CuttingLaw.Response response = law.prepare(inputs, typical, notes);
        LoadedSlice[] own = new LoadedSlice[slices.size()];
        double unresolved = 0;
        double area = 0;
        for (int i = 0; i < own.length; i++) {
            Slice slice = slices.get(i);
            Element element =
                    Element.of(
                            slice.thickness(),
                            Math.toDegrees(slice.angles().rake()),
                            speed * slice.radius() / centre);
            own[i] =
                    response.at(element)
                            .map(load -> of(slice, load, true))
                            .filter(LoadedSlice::isSound)
                            .orElse(null);
            unresolved += own[i] == null ? slice.area() : 0;
            area += slice.area();
        }
        report(law, unresolved / area, notes);
        List<LoadedSlice> loaded = new ArrayList<>(own.length);
        for (int i = 0; i < own.length; i++) {
            loaded.add(own[i] == null ? of(slices.get(i), nearest(own, i), false) : own[i]);
        }
        return loaded;
    }

    private static LoadedSlice of(Slice slice, Load load, boolean resolved) {
        OptionalDouble shearAngle = load.shearAngle();
        if (shearAngle.isPresent()) {
            shearAngle = OptionalDouble.of(Math.toRadians(shearAngle.getAsDouble()));
        }
        ObliqueForce specific =
                ObliqueForce.of(
                        load.cutting(),
                        load.thrust(),
                        shearAngle,
                        slice.angles().rake(),
                        slice.angles().inclination());
        return new LoadedSlice(
                slice, load, resolved, specific.on(slice, load.edgeCutting(), load.edgeThrust()));
    }

    private boolean isSound() {
        return load.cutting() > 0
                && Double.isFinite(force.cutting() + force.thrust() + force.side());
    }

    private static Load nearest(LoadedSlice[] own, int index) {
        for (int distance = 1; ; distance++) {
            for (int other = index - distance; other <= index + distance; other += 2 * distance) {
                if (other >= 0 && other < own.length && own[other] != null) {
                    return own[other].load;
                }
            }
        }
    }

    private static void report(CuttingLaw law, double share, Consumer<Diagnostic> notes) {
        if (share == 0) {
            return;
        }
        String text =
                "The law "
                        + law.id()
                        + " has no answer on "
                        + Numbers.brief(100 * share, 2)
                        + " % of the section's area";
        if (share > MOST_UNRESOLVED) {
            throw new InputException(
                    UNRESOLVED, text + ". Check its constants, the rake and the speed");
        }
        notes.accept(
                Diagnostic.warning(
                        UNRESOLVED,
                        text
                                + ", which takes the specific load of the nearest element that has one"));
    }
}
