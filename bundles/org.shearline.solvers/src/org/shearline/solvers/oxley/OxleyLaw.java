package org.shearline.solvers.oxley;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.shearline.api.Quantities.RAKE;
import static org.shearline.api.Quantities.SPEED;
import static org.shearline.api.Quantities.UNCUT_THICKNESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.law.CuttingLaw;
import org.shearline.api.law.Element;
import org.shearline.api.law.Load;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ToolForce;
import org.shearline.mechanics.oxley.ChipFormation;
import org.shearline.mechanics.oxley.Oxley;
import org.shearline.mechanics.oxley.Ploughing;
import org.shearline.mechanics.oxley.Workpiece;
import org.shearline.solvers.law.EdgeForces;

/** Oxley's theory as the cutting law of {@code turning}. */
@Component(service = CuttingLaw.class)
public final class OxleyLaw implements CuttingLaw {
    @Override
    public String id() {
        return "oxley";
    }

    @Override
    public List<Input> inputs() {
        return Stream.concat(OxleyInputs.ALL.stream(), EdgeForces.INPUTS.stream()).toList();
    }

    @Override
    public Response prepare(Inputs inputs, Element typical, Consumer<Diagnostic> notes) {
        Workpiece work = OxleyInputs.workpiece(inputs, notes);
        double radius = OxleyInputs.ploughingRadius(inputs, notes).orElse(0);
        EdgeForces edge = EdgeForces.of(inputs, notes);
        Oxley.Outcome outcome = solve(work, typical, typical.thickness());
        if (!(outcome instanceof Oxley.Balanced balanced)) {
            Diagnostic failure = OxleyNotes.failure(outcome);
            throw new InputException(
                    failure.code(),
                    failure.message()
                            + ". The cut's mean thickness is "
                            + Units.MM.format(typical.thickness())
                            + " and its mean working rake "
                            + Units.DEGREE.format(typical.rake()));
        }
        OxleyNotes.doubts(inputs, typical.thickness(), work, balanced, notes);
        checkRange(SPEED, typical.speed(), OxleyInputs.SPEEDS, notes);
        checkRange(RAKE, typical.rake(), OxleyInputs.RAKES, notes);
        checkRange(UNCUT_THICKNESS, typical.thickness(), OxleyInputs.THICKNESSES, notes);
        // The vanishing ends of a section take the specific forces of the thinnest cut in range.
        double thinnest = Math.min(typical.thickness(), OxleyInputs.THICKNESSES.min());
        return element ->
                solve(work, element, Math.max(thinnest, element.thickness()))
                                instanceof Oxley.Balanced found
                        ? Optional.of(edge.addTo(load(found.chip(), element, radius)))
                        : Optional.empty();
    }

    private static Oxley.Outcome solve(Workpiece work, Element element, double thickness) {
        return Oxley.solve(work, toRadians(element.rake()), thickness, element.speed());
    }

    private static Load load(ChipFormation chip, Element element, double radius) {
        double rake = chip.plane().rake();
        ToolForce specific = chip.force(new OrthogonalCut(rake, 1, 1));
        ToolForce edge = Ploughing.perLength(chip.primary().flowStress(), radius, rake);
        return Load.of(specific.cutting(), specific.thrust())
                .withEdgeForces(edge.cutting(), edge.thrust())
                .withShearAngle(toDegrees(chip.plane().angle()))
                .withContactLength(chip.contactLength(element.thickness()))
                .withTemperature(chip.interfaceTemperature());
    }

    private static void checkRange(
            Quantity quantity, double value, Range range, Consumer<Diagnostic> notes) {
        if (!range.contains(value)) {
            notes.accept(
                    Diagnostic.warning(
                            "outside-range",
                            "The cut's mean "
                                    + quantity.key()
                                    + ", "
                                    + quantity.unit().format(value)
                                    + ", is outside the range of law=oxley, which is "
                                    + range.describe(quantity.unit())));
        }
    }
}
