package org.shearline.ui.internal.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.api.Input;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.study.Origin;
import org.shearline.model.Study;
import org.shearline.ui.internal.values.SettingText;

/** Where the inputs of a study come from, and so which of them matter. */
final class InputOrigins {
    private final Study study;
    private final SolverDescriptor solver;
    private final Map<String, Origin> own = new HashMap<>();
    private Map<String, Origin> inherited;

    InputOrigins(Study study, SolverDescriptor solver) {
        this.study = study;
        this.solver = solver;
        readInherited();
        readOwn();
    }

    /** Reads what the study refers to, which is slow for a long test series. */
    void readInherited() {
        Study references = EcoreUtil.copy(study);
        references.getOverrides().clear();
        references.getSweeps().clear();
        inherited = Origin.of(references, solver);
    }

    /** Reads the study's overrides and sweeps. */
    void readOwn() {
        Study settings = EcoreUtil.copy(study);
        settings.setSeries(null);
        own.clear();
        own.putAll(Origin.of(settings, solver));
        own.values()
                .removeIf(
                        origin ->
                                origin.kind() != Origin.Kind.OVERRIDE
                                        && origin.kind() != Origin.Kind.SWEEP);
    }

    /** The origin that wins; empty if the input has no value. */
    Optional<Origin> of(String key) {
        return Optional.ofNullable(own.get(key)).or(() -> inherited(key));
    }

    /** The origin that would win if the study said nothing about the input. */
    Optional<Origin> inherited(String key) {
        return Optional.ofNullable(inherited.get(key));
    }

    boolean isOwn(String key) {
        return own.containsKey(key);
    }

    /** The inputs that the choices made so far leave in play, and any that the study sets. */
    List<Input> relevant() {
        List<String> set = SettingText.keys(study);
        return solver.inputs().stream()
                .filter(input -> applies(input) || set.contains(input.key()))
                .toList();
    }

    /** The values of the choices on which other inputs depend. */
    List<List<Object>> choicesMade() {
        return solver.inputs().stream()
                .flatMap(input -> input.condition().stream())
                .map(Input.Condition::key)
                .distinct()
                .map(key -> of(key).map(Origin::values).orElse(List.of()))
                .toList();
    }

    boolean isNeeded(Input input) {
        return input.isRequired()
                && applies(input)
                && input.condition().map(condition -> of(condition.key()).isPresent()).orElse(true);
    }

    boolean isInUse(Input input) {
        return isNeeded(input)
                || of(input.key()).isPresent()
                || SettingText.keys(study).contains(input.key());
    }

    private boolean applies(Input input) {
        return input.condition().map(this::mayHold).orElse(true);
    }

    /** An optional choice with no value may be implied, as the edge is by an insert code. */
    private boolean mayHold(Input.Condition condition) {
        return of(condition.key())
                .map(origin -> !Collections.disjoint(condition.choices(), origin.values()))
                .orElseGet(() -> solver.input(condition.key()).filter(Input::isRequired).isEmpty());
    }
}
