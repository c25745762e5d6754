package org.shearline.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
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
    private final Solver solver;
    private final SolverDescriptor descriptor;
    private final Factor[] factors;
    private final long size;
    private final List<Input> inputs;
    private final List<String> headings;
    private final List<String> sweptKeys;
    private final Set<String> uncertainKeys = new HashSet<>();

    private Plan(Builder builder) {
        title = builder.title;
        solver = builder.solver;
        descriptor = builder.descriptor;
        factors = builder.factors.toArray(Factor[]::new);
        size = count(builder.factors);
        Set<String> keys = new HashSet<>();
        Set<String> carried = new LinkedHashSet<>();
        builder.factors.forEach(factor -> factor.addNames(keys, carried));
        inputs =
                descriptor.inputs().stream()
                        .filter(input -> keys.contains(input.key()) || hasDefault(input))
                        .toList();
        headings = List.copyOf(carried);
        sweptKeys = List.copyOf(builder.sweptKeys);
        builder.factors.forEach(factor -> factor.addUncertain(uncertainKeys));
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
        return !uncertainKeys.isEmpty();
    }

    /** The inputs that have an uncertainty in some case. */
    public Set<String> uncertainKeys() {
        return Set.copyOf(uncertainKeys);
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
        return new Case(index, descriptor.withDefaults(Inputs.of(merged.values)), merged);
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
        private final Set<String> onlyUncertain = new LinkedHashSet<>();
        private String title;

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

        /** Every case gets this layer. */
        public Builder add(Layer layer) {
            return alternatives(List.of(layer));
        }

        /** Every case so far is made once with each of these layers. */
        public Builder alternatives(List<Layer> layers) {
            factors.add(new Factor.OfLayers(List.copyOf(layers)));
            return this;
        }

        /** Every case so far is made once with each of the setting's values. */
        public Builder add(Setting setting) {
            factors.add(new Factor.OfSetting(setting, setting.values()));
            String key = setting.quantity().key();
            if (setting.values().isEmpty()) {
                onlyUncertain.add(key);
            } else if (setting.values().size() > 1 && !sweptKeys.add(key)) {
                throw new PlanException(key + " is swept twice; keep one of the sweeps.");
            }
            return this;
        }

        /** Refuses too many cases, and an uncertainty of an input that has no value. */
        public Plan build() {
            Plan plan = new Plan(this);
            Set<String> given = new HashSet<>();
            factors.forEach(factor -> factor.addNames(given, new HashSet<>()));
            for (String key : onlyUncertain) {
                if (plan.size > 0 && !given.contains(key)) {
                    throw new PlanException(key + " has an uncertainty but no value.");
                }
            }
            return plan;
        }
    }
}
