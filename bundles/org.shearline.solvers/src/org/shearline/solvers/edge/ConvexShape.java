package org.shearline.solvers.edge;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.edge.Edge;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.edge.FlatEdge;

/** A round insert with a flat rake face. The half that faces the work can cut. */
@Component(service = EdgeShape.class)
public final class ConvexShape implements EdgeShape {

    @Override
    public String id() {
        return "convex";
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.required(Shapes.INSERT_DIAMETER));
    }

    @Override
    public Edge edge(Inputs inputs, Consumer<Diagnostic> notes) {
        double radius = inputs.number(Shapes.INSERT_DIAMETER) / 2;
        return FlatEdge.on(Shapes.face(inputs)).symmetric(FlatEdge.arc(radius, 90));
    }
}
