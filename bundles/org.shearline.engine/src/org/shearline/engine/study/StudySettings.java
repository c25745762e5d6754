package org.shearline.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.shearline.api.Input;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.ValueException;
import org.shearline.engine.PlanException;
import org.shearline.engine.Setting;
import org.shearline.engine.Suggestions;
import org.shearline.model.Keyed;
import org.shearline.model.Parameter;
import org.shearline.model.Study;
import org.shearline.model.Sweep;

/** Reads a study's overrides and sweeps against its solver. */
public final class StudySettings {
    private StudySettings() {}

    /** The overrides, then the sweeps. */
    static List<Keyed> of(Study study) {
        List<Keyed> settings = new ArrayList<>(study.getOverrides());
        settings.addAll(study.getSweeps());
        return settings;
    }

    /** The solver's input that this element's key names, or a {@link PlanException}. */
    public static Quantity input(Keyed keyed, SolverDescriptor solver) {
        String key = Objects.toString(keyed.getKey(), "");
        return solver.input(key)
                .map(Input::quantity)
                .orElseThrow(() -> new PlanException(Suggestions.unknownInput(key, solver)));
    }

    static Setting read(Keyed keyed, SolverDescriptor solver) {
        Quantity quantity = input(keyed, solver);
        try {
            return keyed instanceof Sweep sweep
                    ? sweep(sweep, quantity)
                    : Setting.parse(quantity, Objects.toString(((Parameter) keyed).getValue(), ""));
        } catch (ValueException e) {
            throw new PlanException(quantity.key() + ": " + e.getMessage() + ".", e);
        }
    }

    private static Setting sweep(Sweep sweep, Quantity quantity) {
        if (!sweep.getValues().isEmpty()) {
            return Setting.of(quantity, sweep.getValues().stream().map(quantity::parse).toList());
        }
        if (!quantity.isNumber()) {
            throw new ValueException("it is no number, so its sweep needs a list of values");
        }
        if (!sweep.isSetFrom() || !sweep.isSetTo() || !sweep.isSetSteps()) {
            throw new ValueException("the sweep needs from, to and steps, or a list of values");
        }
        return Setting.sweep(quantity, sweep.getFrom(), sweep.getTo(), sweep.getSteps());
    }
}
