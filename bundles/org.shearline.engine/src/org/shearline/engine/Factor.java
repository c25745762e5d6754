package org.shearline.engine;

import java.util.Collection;
import java.util.List;

/** One dimension of a plan's grid: the alternatives of which each case takes one. */
interface Factor {
    int size();

    /** Lays the alternative at this position over what the case has so far. */
    void addTo(Layer target, int position);

    /** Adds the keys of the inputs it can give, and the headings it can carry. */
    void addNames(Collection<String> keys, Collection<String> headings);

    /** Adds the keys of the inputs that it can give an uncertainty. */
    void addUncertain(Collection<String> keys);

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
        public void addNames(Collection<String> keys, Collection<String> headings) {
            if (!values.isEmpty()) {
                keys.add(setting.quantity().key());
            }
        }

        @Override
        public void addUncertain(Collection<String> keys) {
            setting.spread().ifPresent(spread -> keys.add(setting.quantity().key()));
        }
    }

    /** Tools, materials or rows. */
    record OfLayers(List<Layer> layers) implements Factor {
        @Override
        public int size() {
            return layers.size();
        }

        @Override
        public void addTo(Layer target, int position) {
            Layer layer = layers.get(position);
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
        public void addNames(Collection<String> keys, Collection<String> headings) {
            for (Layer layer : layers) {
                keys.addAll(layer.values.keySet());
                headings.addAll(layer.carried.keySet());
                if (layer.material != null) {
                    keys.addAll(layer.material.values.keySet());
                }
            }
        }

        @Override
        public void addUncertain(Collection<String> keys) {
            for (Layer layer : layers) {
                keys.addAll(layer.spreads.keySet());
                if (layer.material != null) {
                    keys.addAll(layer.material.spreads.keySet());
                }
            }
        }
    }
}
