package org.shearline.solvers.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.edge.Edge;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.unit.Units;
import org.shearline.mechanics.section.Cut;
import org.shearline.mechanics.section.NoSectionException;
import org.shearline.mechanics.section.Section;

/** Declares the inputs that describe a tool in a cut, and finds the section that they give. */
public final class Sections {
    // The limits lie far outside real turning, where rounding would spoil the stated accuracy.
    private static final Quantity DIAMETER =
            Quantities.WORKPIECE_DIAMETER.withLimits(Range.closed(0.01, 1e6));
    private static final Quantity FEED = Quantities.FEED.withLimits(Range.closed(1e-5, 1e3));
    private static final Quantity DEPTH = Quantities.DEPTH.withLimits(Range.atLeast(1e-5));

    private static final List<Input> COMMON =
            List.of(
                    Input.optional(Quantities.INSERT),
                    Input.required(DIAMETER),
                    Input.required(FEED),
                    Input.required(DEPTH),
                    Input.optional(Quantities.RAKE),
                    Input.optional(Quantities.INCLINATION),
                    Input.optional(Quantities.CLEARANCE),
                    Input.optional(Quantities.EDGE_RADIUS));

    private final Choices<EdgeShape> shapes;

    /**
     * Of two shapes with one id, the later in the list is kept.
     *
     * @param others the inputs that the solver declares beside these
     */
    public Sections(List<EdgeShape> registered, List<Input> others) {
        List<Input> taken = new ArrayList<>(COMMON);
        taken.addAll(others);
        shapes =
                new Choices<>(Quantities.EDGE, registered, EdgeShape::id, EdgeShape::inputs, taken);
    }

    /** The choice of edge, the cut, the tool's angles and the sizes of every shape. */
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        inputs.add(Input.optional(shapes.quantity()));
        inputs.addAll(COMMON);
        inputs.addAll(shapes.inputs(InsertKeys.FILLED));
        return inputs;
    }

    /**
     * The section of one case.
     *
     * @throws InputException if there is none, with the cause
     */
    public ToolInCut find(Inputs given, Consumer<Diagnostic> notes) {
        Cut cut = cut(given);
        Inputs inputs = InsertKeys.fill(withAngles(given, notes), notes);
        EdgeShape shape = shapes.chosen(inputs, notes);
        inputs = shapes.complete(inputs, notes);
        Edge edge = shape.edge(inputs, notes);
        try {
            ToolInCut tool =
                    new ToolInCut(
                            inputs, edge, Section.of(EdgeAdapter.adapt(shape.id(), edge), cut));
            SectionNotes.review(tool, shape, notes);
            return tool;
        } catch (NoSectionException e) {
            throw SectionNotes.explain(e, cut);
        }
    }

    private static Cut cut(Inputs inputs) {
        double radius = inputs.number(DIAMETER) / 2;
        double depth = inputs.number(DEPTH);
        if (depth >= radius) {
            throw InputException.invalid(
                    DEPTH, depth, "below the radius of the workpiece, " + Units.MM.format(radius));
        }
        return new Cut(radius, inputs.number(FEED), depth);
    }

    private static Inputs withAngles(Inputs given, Consumer<Diagnostic> notes) {
        Inputs inputs = given;
        for (Quantity angle : List.of(Quantities.RAKE, Quantities.INCLINATION)) {
            if (!given.has(angle)) {
                inputs = inputs.with(angle, 0);
                notes.accept(
                        Diagnostic.info(
                                angle.key() + "-assumed",
                                angle.key() + " is not given and is taken as 0°"));
            }
        }
        return inputs;
    }
}
