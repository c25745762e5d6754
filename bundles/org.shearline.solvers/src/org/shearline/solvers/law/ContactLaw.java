package org.shearline.solvers.law;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.Solver;
import org.shearline.api.law.CuttingLaw;
import org.shearline.api.law.Element;
import org.shearline.api.law.Load;
import org.shearline.api.unit.Numbers;
import org.shearline.mechanics.contact.ContactRules;
import org.shearline.mechanics.contact.ContactVariant;
import org.shearline.mechanics.contact.PlasticZone;
import org.shearline.mechanics.merchant.OrthogonalCut;
import org.shearline.mechanics.merchant.ShearPlane;
import org.shearline.solvers.contact.ContactQuantities;
import org.shearline.solvers.contact.ContactSolver;
import org.shearline.solvers.merchant.ShearStrength;

/** The method of the {@code contact} solver, with one chip compression along the whole edge. */
@Component(service = CuttingLaw.class)
public final class ContactLaw implements CuttingLaw {
    private static final Solver ORTHOGONAL = new ContactSolver();
    private static final List<Input> INPUTS = declare();

    @Override
    public String id() {
        return "contact";
    }

    @Override
    public List<Input> inputs() {
        return INPUTS;
    }

    @Override
    public Response prepare(Inputs inputs, Element typical, Consumer<Diagnostic> notes) {
        review(inputs, typical, notes);
        ContactVariant variant = ContactQuantities.variant(inputs);
        EdgeForces edge = EdgeForces.of(inputs, notes);
        return element -> load(inputs, variant, element).map(edge::addTo);
    }

    /** The orthogonal solver knows the method's range and doubts, so it judges the mean element. */
    private static void review(Inputs inputs, Element typical, Consumer<Diagnostic> notes) {
        Map<String, Object> values = new HashMap<>();
        INPUTS.forEach(
                input ->
                        inputs.value(input.key())
                                .ifPresent(value -> values.put(input.key(), value)));
        // Rounded, or the tilt of the feed helix would put a rake of 20° out of range.
        values.put(Quantities.RAKE.key(), Math.rint(typical.rake()) + 0.0);
        values.put(
                Quantities.UNCUT_THICKNESS.key(),
                Double.valueOf(Numbers.brief(typical.thickness(), 2)));
        values.put(Quantities.SPEED.key(), Numbers.tidy(typical.speed()));
        values.put(Quantities.WIDTH.key(), 1);
        Inputs orthogonal = Inputs.of(values);
        for (Diagnostic note : ORTHOGONAL.descriptor().check(orthogonal)) {
            notes.accept(
                    Diagnostic.warning(
                            note.code(), "At the mean element of the cut, " + note.message()));
        }
        for (Diagnostic note : ORTHOGONAL.solve(orthogonal).diagnostics()) {
            if (note.isError()) {
                throw new InputException(
                        note.code(), "At the mean element of the cut, " + note.message());
            }
            notes.accept(note);
        }
    }

    private static Optional<Load> load(Inputs inputs, ContactVariant variant, Element element) {
        double compression = inputs.number(Quantities.CHIP_COMPRESSION);
        OrthogonalCut cut =
                new OrthogonalCut(Math.toRadians(element.rake()), element.thickness(), 1);
        ShearPlane plane = ShearPlane.ofCompression(compression, cut.rake());
        if (!plane.formsChip()) {
            return Optional.empty();
        }
        return PlasticZone.of(cut, compression, ShearStrength.of(inputs, plane), variant)
                .flatMap(
                        zone -> {
                            double angle = forceAngle(inputs, plane, zone);
                            double cutting = zone.force().cutting() / cut.area();
                            return Math.abs(angle) >= Math.PI / 2
                                    ? Optional.empty()
                                    : Optional.of(
                                            Load.of(cutting, cutting * Math.tan(angle))
                                                    .withShearAngle(
                                                            Math.toDegrees(zone.plane().angle()))
                                                    .withContactLength(
                                                            ContactRules.contactLength(
                                                                    cut.thickness(), compression))
                                                    .withPlasticLength(zone.length())
                                                    .withPlasticFriction(
                                                            zone.onRakeFace().friction()));
                        });
    }

    private static double forceAngle(Inputs inputs, ShearPlane plane, PlasticZone zone) {
        if (!inputs.has(Quantities.FORCE_ANGLE_OFFSET)
                || !inputs.has(Quantities.FORCE_ANGLE_EXPONENT)) {
            return zone.force().angle();
        }
        return ContactRules.forceAngle(
                plane,
                Math.toRadians(inputs.number(Quantities.FORCE_ANGLE_OFFSET)),
                inputs.number(Quantities.FORCE_ANGLE_EXPONENT));
    }

    private static List<Input> declare() {
        List<Input> inputs = new ArrayList<>();
        inputs.add(Input.required(Quantities.CHIP_COMPRESSION));
        inputs.addAll(ShearStrength.inputs(Range.ANY));
        for (Quantity shared :
                List.of(
                        Quantities.FORCE_ANGLE_OFFSET,
                        Quantities.FORCE_ANGLE_EXPONENT,
                        Quantities.DENSITY,
                        ContactQuantities.VARIANT)) {
            inputs.add(ORTHOGONAL.descriptor().input(shared.key()).orElseThrow());
        }
        inputs.addAll(EdgeForces.INPUTS);
        return List.copyOf(inputs);
    }
}
