package org.shearline.solvers.edge;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.edge.Edge;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.edge.FlatEdge;

/** The skiving tool: an inclined straight edge, which turns a hyperboloid of one sheet. */
@Component(service = EdgeShape.class)
public final class StraightShape implements EdgeShape {

    @Override
    public String id() {
        return "straight";
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.optional(Quantities.EDGE_LENGTH));
    }

    @Override
    public Edge edge(Inputs inputs, Consumer<Diagnostic> notes) {
        Shapes.requireInclination(inputs, id());
        return FlatEdge.on(Shapes.face(inputs));
    }
}
