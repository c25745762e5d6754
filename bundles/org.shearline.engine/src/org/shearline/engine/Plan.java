package org.shearline.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.shearline.api.Diagnostic;
import org.shearline.api.Input;
import org.shearline.api.Inputs;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;

/**
 * A solver and the grid of cases to give it. It is immutable and holds nothing of the model, so it
 * can be run on any thread while the user goes on editing. Cases are made when asked for.
 */
public final class Plan {
    public static final long MOST_CASES = 100_000_000;

    static final String LIMIT_ON_CASES =
            String.format(Locale.ROOT, "at most %,d cases can be run at once", MOST_CASES);

    private final String title;
    private final String notes;
    private final Solver solver;
    private final SolverDescriptor descriptor;
    private final Factor[] factors;
    private final long size;
    private final List<Input> inputs;
    private final List<String> headings;
    private final List<String> sweptKeys;
    private final List<Input> conditional;
    private final Factor.Names names = new Factor.Names();

    private Plan(Builder builder) {
        title = builder.title;
        notes = builder.notes;
        solver = builder.solver;
        descriptor = builder.descriptor;
        factors = builder.factors.toArray(Factor[]::new);
        size = count(builder.factors);
        builder.factors.forEach(factor -> factor.addNames(names));
        inputs =
                descriptor.inputs().stream()
                        .filter(input -> names.isGiven(input.key()) || hasDefault(input))
                        .toList();
        headings = List.copyOf(names.headings);
        sweptKeys = List.copyOf(builder.sweptKeys);
        conditional =
                inputs.stream()
                        .filter(
                                input ->
                                        builder.setKeys.contains(input.key())
                                                && input.condition().isPresent())
                        .toList();
    }

    /** Starts a plan of one case with no inputs. */
    public static Builder builder(Solver solver) {
        return new Builder(solver);
    }

    private static boolean hasDefault(Input input) {
        return input.defaultValue().isPresent();
    }

    private static long count(List<Factor> factors) {
        double count = factors.stream().mapToDouble(Factor::size).reduce(1, (a, b) -> a * b);
        if (count > MOST_CASES) {
            throw new PlanException(
                    String.format(
                            Locale.ROOT,
                            "The sweeps make %,.0f cases, but %s. Take fewer steps.",
                            count,
                            LIMIT_ON_CASES));
        }
        return (long) count;
    }

    /** The study's name, or else the solver's. */
    public String title() {
        return title;
    }

    /** What the study's author says of it; may be empty. */
    public String notes() {
        return notes;
    }

    public Solver solver() {
        return solver;
    }

    public SolverDescriptor descriptor() {
        return descriptor;
    }

    /** The number of cases; 0 if a table or a series has no rows. */
    public long size() {
        return size;
    }

    /** The declared inputs that some case may have a value of, in the order of declaration. */
    public List<Input> inputs() {
        return inputs;
    }

    /** The headings under which some case {@linkplain Case#carried carries} something. */
    public List<String> headings() {
        return headings;
    }

    /** The inputs that were given as a sweep or a list; the last changes fastest. */
    public List<String> sweptKeys() {
        return sweptKeys;
    }

    /** Whether some input has an uncertainty. */
    public boolean isUncertain() {
        return !names.uncertain.isEmpty();
    }

    /** The inputs that have an uncertainty in some case. */
    public Set<String> uncertainKeys() {
        return Set.copyOf(names.uncertain);
    }

    /** The inputs that only materials give. */
    public Set<String> materialKeys() {
        Set<String> keys = new HashSet<>(names.ofMaterials);
        keys.removeAll(names.direct);
        return keys;
    }

    /** Makes the case at this position. */
    public Case get(long index) {
        Objects.checkIndex(index, size);
        Layer merged = new Layer(descriptor);
        long stride = size;
        for (Factor factor : factors) {
            stride /= factor.size();
            factor.addTo(merged, (int) (index / stride % factor.size()));
        }
        if (merged.material != null) {
            addMaterial(merged, merged.material);
        }
        if (!merged.spreads.isEmpty()) {
            merged.spreads.keySet().retainAll(merged.values.keySet());
        }
        Inputs values = descriptor.withDefaults(Inputs.of(merged.values));
        conditional.forEach(input -> noteIfUnused(input, values, merged));
        return new Case(index, values, merged);
    }

    /** A tool or a material may hold more than a case needs, but what was typed was meant. */
    private static void noteIfUnused(Input input, Inputs values, Layer merged) {
        if (input.isRuledOutBy(values)) {
            Input.Condition condition = input.condition().orElseThrow();
            Object choice = values.value(condition.key()).orElseThrow();
            merged.problem(
                    Diagnostic.info(
                            "unused-input",
                            input
                                    + " is not used with "
                                    + condition.key()
                                    + "="
                                    + choice
                                    + ", only with "
                                    + String.join(", ", condition.choices())));
        }
    }

    private static void addMaterial(Layer merged, Layer material) {
        material.spreads.forEach(
                (key, spread) -> {
                    if (!merged.values.containsKey(key)) {
                        merged.spreads.putIfAbsent(key, spread);
                    }
                });
        material.values.forEach(merged.values::putIfAbsent);
        merged.problems.addAll(material.problems);
    }

    /** What is added later overrides what was added before, and changes faster in the grid. */
    public static final class Builder {
        private final Solver solver;
        private final SolverDescriptor descriptor;
        private final List<Factor> factors = new ArrayList<>();
        private final Set<String> sweptKeys = new LinkedHashSet<>();
        private final Set<String> setKeys = new HashSet<>();
        private String title;
        private String notes = "";

        private Builder(Solver solver) {
            this.solver = solver;
            descriptor = solver.descriptor();
            title = descriptor.name();
        }

        /** An empty layer for this plan's solver. */
        public Layer layer() {
            return new Layer(descriptor);
        }

        public Builder title(String name) {
            title = name;
            return this;
        }

        public Builder notes(String text) {
            notes = text;
            return this;
        }

        /** Every case gets this layer. */
        public Builder add(Layer layer) {
            return alternatives(List.of(layer));
        }

        /** Every case so far is made once with each of these layers. */
        public Builder alternatives(List<Layer> layers) {
            return alternatives(layers.size(), List.copyOf(layers)::get);
        }

        /** For many layers, which are made when needed; the function is called on any thread. */
        public Builder alternatives(int count, IntFunction<Layer> layers) {
            factors.add(new Factor.OfLayers(count, layers));
            return this;
        }

        /** Every case so far is made once with each of the setting's values. */
        public Builder add(Setting setting) {
            factors.add(new Factor.OfSetting(setting, setting.values()));
            String key = setting.quantity().key();
            setKeys.add(key);
            if (setting.values().size() > 1 && !sweptKeys.add(key)) {
                throw new PlanException(key + " is swept twice; keep one of the sweeps.");
            }
            return this;
        }

        /** Refuses too many cases, and an uncertainty of an input that has no value. */
        public Plan build() {
            Plan plan = new Plan(this);
            for (String key : plan.names.uncertain) {
                if (plan.size > 0 && !plan.names.isGiven(key)) {
                    throw new PlanException(key + " has an uncertainty but no value.");
                }
            }
            return plan;
        }
    }
}
