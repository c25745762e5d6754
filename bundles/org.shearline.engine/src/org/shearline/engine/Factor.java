package org.shearline.engine;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** One dimension of a plan's grid: the alternatives of which each case takes one. */
interface Factor {
    int size();

    /** Lays the alternative at this position over what the case has so far. */
    void addTo(Layer target, int position);

    /** Adds the names of all that it can give a case. */
    void addNames(Names names);

    /** The keys of inputs by how they are given, and the headings of what is carried. */
    final class Names {
        final Set<String> direct = new HashSet<>();
        final Set<String> ofMaterials = new HashSet<>();
        final Set<String> uncertain = new HashSet<>();
        final Set<String> headings = new LinkedHashSet<>();

        boolean isGiven(String key) {
            return direct.contains(key) || ofMaterials.contains(key);
        }
    }

    /** The values of one input. */
    record OfSetting(Setting setting, List<Object> values) implements Factor {
        @Override
        public int size() {
            return Math.max(1, values.size());
        }

        @Override
        public void addTo(Layer target, int position) {
            String key = setting.quantity().key();
            if (!values.isEmpty()) {
                target.values.put(key, values.get(position));
            }
            // An uncertainty belongs to the input, so it also holds for a later sweep of it.
            setting.spread().ifPresent(spread -> target.spreads.put(key, spread));
        }

        @Override
        public void addNames(Names names) {
            String key = setting.quantity().key();
            if (!values.isEmpty()) {
                names.direct.add(key);
            }
            setting.spread().ifPresent(spread -> names.uncertain.add(key));
        }
    }

    /** Tools, materials or rows. */
    record OfLayers(int size, IntFunction<Layer> layers) implements Factor {
        @Override
        public void addTo(Layer target, int position) {
            Layer layer = layers.apply(position);
            target.values.putAll(layer.values);
            target.spreads.putAll(layer.spreads);
            target.carried.putAll(layer.carried);
            target.problems.addAll(layer.problems);
            if (layer.material != null) {
                target.material = layer.material;
            }
            if (!layer.place.isEmpty()) {
                target.place = layer.place;
            }
        }

        @Override
        public void addNames(Names names) {
            for (int position = 0; position < size; position++) {
                Layer layer = layers.apply(position);
                names.direct.addAll(layer.values.keySet());
                names.uncertain.addAll(layer.spreads.keySet());
                names.headings.addAll(layer.carried.keySet());
                if (layer.material != null) {
                    names.ofMaterials.addAll(layer.material.values.keySet());
                    names.uncertain.addAll(layer.material.spreads.keySet());
                }
            }
        }
    }
}
