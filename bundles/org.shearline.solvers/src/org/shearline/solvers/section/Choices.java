package org.shearline.solvers.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.InputException;
import org.shearline.api.Inputs;
import org.shearline.api.Quantity;
import org.shearline.api.Range;
import org.shearline.api.SolverDescriptor;

/**
 * The registered edge shapes or cutting laws as one choice of a solver, with their inputs.
 *
 * @param <T> the service
 */
public final class Choices<T> {
    private static final String REFUSED = "extension-refused";

    /** The declaration holds the inputs as this service alone would have them. */
    private record Option<T>(T service, SolverDescriptor declaration) {}

    private final Quantity choice;
    private final List<Input> taken;
    private final Map<String, Option<T>> options = new TreeMap<>();
    private final Map<String, Quantity> known = new HashMap<>();
    private final List<Diagnostic> refusals = new ArrayList<>();

    /**
     * Gathers the services. One that is broken or repeats an id is left out and named.
     *
     * @param services in the order of OSGi, which puts the first registered last
     * @param taken the solver's other inputs, whose units a service must keep to
     */
    public Choices(
            Quantity choice,
            List<T> services,
            Function<T, String> id,
            Function<T, List<Input>> inputs,
            List<Input> taken) {
        this.choice = choice;
        this.taken = List.copyOf(taken);
        taken.forEach(input -> known.put(input.key(), input.quantity()));
        for (int i = services.size() - 1; i >= 0; i--) {
            T service = services.get(i);
            try {
                admit(service, id.apply(service), inputs.apply(service));
            } catch (RuntimeException | LinkageError e) {
                String reason = Objects.toString(e.getMessage(), e.toString());
                refusals.add(
                        Diagnostic.warning(
                                REFUSED,
                                service.getClass().getName()
                                        + " is no choice of "
                                        + choice.key()
                                        + ": "
                                        + reason));
            }
        }
    }

    /** The choice itself, with the ids in alphabetical order. */
    public Quantity quantity() {
        return choice.withChoices(List.copyOf(options.keySet()));
    }

    /**
     * The inputs of all services, each for the choices that declare it. An input is optional here
     * if they disagree on it or it can come from elsewhere; {@link #complete} then holds it to the
     * chosen service's own declaration.
     *
     * @param fillable keys that may be filled from another input
     */
    public List<Input> inputs(Set<String> fillable) {
        Map<String, Map<String, Input>> byKey = new LinkedHashMap<>();
        options.forEach(
                (id, option) ->
                        option.declaration
                                .inputs()
                                .forEach(
                                        input ->
                                                byKey.computeIfAbsent(
                                                                input.key(), key -> new TreeMap<>())
                                                        .put(id, input)));
        taken.forEach(input -> byKey.remove(input.key()));
        List<Input> merged = new ArrayList<>();
        byKey.forEach((key, declared) -> merged.add(merge(declared, fillable.contains(key))));
        return merged;
    }

    /** The service that a case chooses. Services that were refused are named in the notes. */
    public T chosen(Inputs inputs, Consumer<Diagnostic> notes) {
        refusals.forEach(notes);
        return option(inputs).service;
    }

    /** Applies the chosen service's defaults, limits and range of validity. */
    public Inputs complete(Inputs inputs, Consumer<Diagnostic> notes) {
        SolverDescriptor declaration = option(inputs).declaration;
        Inputs completed = declaration.withDefaults(inputs);
        for (Diagnostic diagnostic : declaration.check(completed)) {
            if (diagnostic.isError()) {
                throw new InputException(diagnostic.code(), diagnostic.message());
            }
            notes.accept(diagnostic);
        }
        return completed;
    }

    private Option<T> option(Inputs inputs) {
        Option<T> option = inputs.optionalText(choice).map(options::get).orElse(null);
        if (option == null) {
            Quantity choices = quantity();
            throw new InputException(
                    InputException.INVALID,
                    choices.problemWith(inputs.text(choices)).orElseThrow());
        }
        return option;
    }

    private void admit(T service, String id, List<Input> inputs) {
        if (options.containsKey(id)) {
            throw new IllegalArgumentException(
                    "it repeats the id '"
                            + id
                            + "' of "
                            + options.get(id).service.getClass().getName());
        }
        SolverDescriptor declaration = SolverDescriptor.builder(id, "", id).inputs(inputs).build();
        inputs.forEach(input -> requireSameKind(input.quantity()));
        inputs.forEach(input -> known.putIfAbsent(input.key(), input.quantity()));
        options.put(id, new Option<>(service, declaration));
    }

    private void requireSameKind(Quantity quantity) {
        Quantity other =
                quantity.key().equals(choice.key())
                        ? choice
                        : known.getOrDefault(quantity.key(), quantity);
        if (other.equals(choice)
                || other.kind() != quantity.kind()
                || !other.unit().equals(quantity.unit())) {
            throw new IllegalArgumentException(
                    "its input "
                            + quantity.key()
                            + " exists already, with another unit or meaning");
        }
    }

    /** Ranges of validity stay with the service, or the user would be warned twice. */
    private Input merge(Map<String, Input> declared, boolean fillable) {
        Input first = declared.values().iterator().next();
        Input merged = first.validIn(Range.ANY);
        if (fillable || !declared.values().stream().allMatch(input -> agree(first, input))) {
            merged = Input.optional(widest(List.copyOf(declared.values())));
        }
        boolean nested = declared.size() == 1 && merged.condition().isPresent();
        return nested ? merged : merged.onlyWhen(choice.key(), List.copyOf(declared.keySet()));
    }

    private static boolean agree(Input a, Input b) {
        return a.isRequired() == b.isRequired()
                && a.defaultValue().equals(b.defaultValue())
                && a.quantity().limits().equals(b.quantity().limits())
                && a.quantity().choices().equals(b.quantity().choices())
                && (a.equals(b) || a.condition().isEmpty() && b.condition().isEmpty());
    }

    private static Quantity widest(List<Input> declared) {
        Quantity first = declared.get(0).quantity();
        if (!first.choices().isEmpty()) {
            return first.withChoices(
                    declared.stream()
                            .flatMap(input -> input.quantity().choices().stream())
                            .distinct()
                            .toList());
        }
        boolean same =
                declared.stream()
                        .allMatch(input -> input.quantity().limits().equals(first.limits()));
        return same ? first : first.withLimits(Range.ANY);
    }
}
