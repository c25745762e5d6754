package org.shearline.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Units;
import org.shearline.tables.input.Heading;
import org.shearline.tables.internal.grid.Cell;

/** The names under which the wanted quantities appear in headers. */
final class Vocabulary {
    /** How sure a match is, the surest first. */
    enum Strength {
        CHOSEN,
        KEY,
        WORDS,
        SYMBOL,
        SYMBOL_IN_OTHER_CASE
    }

    /** The quantities that a name may stand for; none if it is unknown. */
    record Match(List<Quantity> quantities, Strength strength) {
        static final Match NONE = new Match(List.of(), Strength.SYMBOL_IN_OTHER_CASE);

        boolean found() {
            return !quantities.isEmpty();
        }
    }

    private static final int LONGEST_SYMBOL = 3;
    private static final int LONGEST_NAME = 200;

    // On a Russian keyboard, Pz and Kl are often typed with the Cyrillic twins of their letters.
    private static final String CYRILLIC_TWINS = "АВЕКМНОРСТХУаекорсхуё";
    private static final String LATIN_TWINS = "ABEKMHOPCTXYaekopcxye";

    private final Map<String, Quantity> wanted = new LinkedHashMap<>();
    private final Map<Strength, Map<String, List<Quantity>>> names = new HashMap<>();

    Vocabulary(Collection<Quantity> quantities) {
        quantities.forEach(quantity -> wanted.putIfAbsent(quantity.key(), quantity));
        wanted.putIfAbsent(TableReader.MATERIAL.key(), TableReader.MATERIAL);
        wanted.values().forEach(this::learn);
    }

    private void learn(Quantity quantity) {
        add(Strength.KEY, folded(quantity.key()), quantity);
        add(Strength.WORDS, folded(quantity.label()), quantity);
        List<String> others = new ArrayList<>(quantity.aliases());
        others.addAll(Synonyms.of(quantity.key()));
        if (Synonyms.isKnownBySymbol(quantity.key())) {
            others.add(quantity.symbol());
        }
        for (String name : others) {
            if (name.length() > LONGEST_SYMBOL) {
                add(Strength.WORDS, folded(name), quantity);
            } else {
                add(Strength.SYMBOL, plain(name), quantity);
                add(Strength.SYMBOL_IN_OTHER_CASE, folded(name), quantity);
            }
        }
    }

    private void add(Strength strength, String name, Quantity quantity) {
        List<Quantity> known =
                names.computeIfAbsent(strength, unused -> new HashMap<>())
                        .computeIfAbsent(name, unused -> new ArrayList<>());
        if (!name.isEmpty() && !known.contains(quantity)) {
            known.add(quantity);
        }
    }

    Optional<Quantity> find(String key) {
        return Optional.ofNullable(wanted.get(key));
    }

    boolean wants(Quantity quantity) {
        return wanted.containsKey(quantity.key());
    }

    Collection<String> keys() {
        return List.copyOf(wanted.keySet());
    }

    /** Looks up a name with no unit: one name, or words with their symbol as in "Feed S". */
    Match lookUp(String name) {
        Match whole = lookUpWhole(name);
        if (whole.found() || name.length() > LONGEST_NAME) {
            return whole;
        }
        String[] words = name.strip().split("[ ,()]+");
        for (int split : new int[] {words.length - 1, 1}) {
            if (split > 0 && split < words.length) {
                List<String> all = List.of(words);
                Match both =
                        agreed(
                                String.join(" ", all.subList(0, split)),
                                String.join(" ", all.subList(split, words.length)));
                if (both.found()) {
                    return both;
                }
            }
        }
        return Match.NONE;
    }

    /** Looks up a name with no unit and no second name. */
    Match lookUpWhole(String name) {
        for (Strength strength : Strength.values()) {
            String spelling = strength == Strength.SYMBOL ? plain(name) : folded(name);
            List<Quantity> found =
                    names.getOrDefault(strength, Map.of()).getOrDefault(spelling, List.of());
            if (!found.isEmpty()) {
                boolean other = strength == Strength.SYMBOL_IN_OTHER_CASE;
                return other && Synonyms.isOtherSymbol(plain(name))
                        ? Match.NONE
                        : new Match(List.copyOf(found), strength);
            }
        }
        return Match.NONE;
    }

    private Match agreed(String first, String second) {
        List<Quantity> left = lookUpWhole(first).quantities();
        Match right = lookUpWhole(second);
        if (Synonyms.isMean(folded(first)) || Synonyms.isMean(folded(second))) {
            // The mean of a force is the force, but a mean thickness is another quantity.
            List<Quantity> named = left.isEmpty() ? right.quantities() : left;
            return new Match(
                    named.stream().filter(each -> Units.NEWTON.equals(each.unit())).toList(),
                    Strength.SYMBOL);
        }
        if (Synonyms.isVagueWord(folded(first))) {
            return right;
        }
        return new Match(
                left.stream().filter(right.quantities()::contains).toList(), Strength.WORDS);
    }

    /** How many of the cells could head a column. */
    long countKnown(List<Cell> cells) {
        return cells.stream().map(Cell::text).filter(this::knows).count();
    }

    /** Whether the text, with any unit, could head a column. */
    boolean knows(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST_NAME
                && (lookUp(text).found() || lookUp(Heading.of(text).name()).found());
    }

    /** A name without what people vary: spaces, underscores, points and the alphabet. */
    static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        for (char c : Heading.clean(name).toCharArray()) {
            int twin = CYRILLIC_TWINS.indexOf(c);
            if (" _-.:*".indexOf(c) < 0) {
                plain.append(twin < 0 ? c : LATIN_TWINS.charAt(twin));
            }
        }
        return plain.toString();
    }

    /** As {@link #plain}, in one letter case. */
    static String folded(String name) {
        return plain(Heading.clean(name).toUpperCase(Locale.ROOT)).toLowerCase(Locale.ROOT);
    }
}
