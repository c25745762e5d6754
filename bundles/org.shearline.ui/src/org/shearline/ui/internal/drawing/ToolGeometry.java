package org.shearline.ui.internal.drawing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.mechanics.insert.Insert;
import org.shearline.mechanics.insert.InsertCode;
import org.shearline.mechanics.insert.InsertCodeException;
import org.shearline.model.Tool;
import org.shearline.model.content.Values;

/** The possible values of a tool's edge, with those that its insert code fills in. */
public final class ToolGeometry {
    private final Map<String, Object> values;
    private String codeProblem;

    private ToolGeometry(Tool tool) {
        values = new HashMap<>(Values.of(tool));
        if (values.get(Quantities.INSERT.key()) instanceof String code) {
            try {
                fill(InsertCode.parse(code));
            } catch (InsertCodeException e) {
                codeProblem = e.getMessage();
            }
        }
    }

    /** A snapshot of the tool. */
    public static ToolGeometry of(Tool tool) {
        return new ToolGeometry(tool);
    }

    /** The id of the edge shape; empty if the tool has none. */
    public String edge() {
        return Values.text(values.get(Quantities.EDGE.key()));
    }

    /** Empty if the value is not given or is impossible. */
    public Optional<Double> number(Quantity quantity) {
        return values.get(quantity.key()) instanceof Double number
                        && quantity.limits().contains(number)
                ? Optional.of(number)
                : Optional.empty();
    }

    /** Why the insert code cannot be read. */
    public Optional<String> codeProblem() {
        return Optional.ofNullable(codeProblem);
    }

    private void fill(Insert insert) {
        if (insert instanceof Insert.Round round) {
            values.putIfAbsent(Quantities.EDGE.key(), "convex");
            values.putIfAbsent(Quantities.INSERT_DIAMETER.key(), round.diameter());
        } else if (insert instanceof Insert.Cornered cornered) {
            values.putIfAbsent(Quantities.EDGE.key(), "nose");
            values.putIfAbsent(Quantities.NOSE_RADIUS.key(), cornered.noseRadius());
            values.putIfAbsent(Quantities.INCLUDED_ANGLE.key(), cornered.includedAngle());
            values.putIfAbsent(Quantities.EDGE_LENGTH.key(), cornered.edgeLength());
        }
        // A negative rake comes from tilting the insert, which adds to its own clearance.
        number(Quantities.RAKE)
                .ifPresent(
                        rake ->
                                insert.clearance()
                                        .ifPresent(
                                                own ->
                                                        values.putIfAbsent(
                                                                Quantities.CLEARANCE.key(),
                                                                own + Math.max(0, -rake))));
    }
}
