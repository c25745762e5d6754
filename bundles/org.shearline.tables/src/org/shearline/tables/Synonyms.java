package org.shearline.tables;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names that occur in headers only, beyond those that the quantities carry themselves. */
final class Synonyms {
    private static final Map<String, String> BY_KEY =
            Map.ofEntries(
                    entry("material", "материал|обрабатываемый материал|Werkstoff"),
                    entry(
                            "speed",
                            "velocity|cutting velocity|скорость|скорость резания"
                                    + "|Schnittgeschwindigkeit"),
                    entry("feed", "So|feed per revolution|подача|Vorschub"),
                    entry("depth", "DOC|cutting depth|глубина|глубина резания|Schnitttiefe"),
                    entry("workpiece_diameter", "диаметр|диаметр заготовки|Durchmesser"),
                    entry(
                            "uncut_thickness",
                            "t0|h0|толщина среза|толщина срезаемого слоя" + "|Spanungsdicke"),
                    entry(
                            "width",
                            "cutting width|ширина|ширина среза|ширина срезаемого слоя"
                                    + "|Spanungsbreite"),
                    entry("rake", "γ0|normal rake angle|передний угол|Spanwinkel"),
                    entry(
                            "inclination",
                            "угол наклона|угол наклона режущей кромки" + "|Neigungswinkel"),
                    entry("clearance", "задний угол|Freiwinkel"),
                    entry(
                            "edge_radius",
                            "cutting edge radius|радиус округления" + "|радиус округления кромки"),
                    entry("nose_radius", "радиус при вершине|радиус вершины|Eckenradius"),
                    entry(
                            "cutting_edge_angle",
                            "Kr|угол в плане|главный угол в плане" + "|Einstellwinkel"),
                    entry("insert", "пластина"),
                    entry("insert_diameter", "диаметр пластины"),
                    entry("tensile_strength", "предел прочности|Zugfestigkeit"),
                    entry("yield_strength", "предел текучести|Streckgrenze"),
                    entry("elongation", "удлинение|относительное удлинение|Bruchdehnung"),
                    entry("shear_strength", "сопротивление сдвигу"),
                    entry(
                            "chip_compression",
                            "chip compression ratio|chip ratio K|усадка|усадка стружки"
                                    + "|коэффициент усадки|коэффициент усадки стружки"
                                    + "|Spanstauchung|Spandickenstauchung|коэффициент утолщения стружки"),
                    entry("chip_thickness", "tc|толщина стружки|Spandicke"),
                    entry(
                            "measured_cutting_force",
                            "main cutting force|tangential force"
                                    + "|сила резания|главная составляющая|тангенциальная сила"
                                    + "|Schnittkraft"),
                    entry("measured_thrust_force", "thrust"),
                    entry(
                            "measured_feed_force",
                            "axial force|осевая сила|сила подачи" + "|Vorschubkraft"),
                    entry("measured_passive_force", "радиальная сила|Passivkraft"));

    /** In a table of tests, n is a spindle speed and A an area sooner than such a constant. */
    private static final Set<String> NOT_BY_SYMBOL =
            Set.of("jc_a", "jc_b", "jc_c", "jc_m", "jc_n", "force_angle_exponent", "conductivity");

    /** Symbols in their own right, which must not pass for fn, rn or w in another case. */
    private static final Set<String> OTHER_SYMBOLS = Set.of("Fn", "Rn", "Tc", "T0");

    private static final Set<String> VAGUE_WORDS =
            Stream.of("force", "measured", "angle", "сила", "угол", "составляющая", "Kraft")
                    .map(Vocabulary::folded)
                    .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> MEANS =
            Stream.of("mean", "average", "avg", "ср", "среднее", "средняя", "Mittel", "Mittelwert")
                    .map(Vocabulary::folded)
                    .collect(Collectors.toUnmodifiableSet());

    private Synonyms() {}

    static List<String> of(String key) {
        return BY_KEY.containsKey(key) ? List.of(BY_KEY.get(key).split("\\|")) : List.of();
    }

    static boolean isKnownBySymbol(String key) {
        return !NOT_BY_SYMBOL.contains(key);
    }

    static boolean isOtherSymbol(String plainName) {
        return OTHER_SYMBOLS.contains(plainName);
    }

    /** Whether the word, as in "Force Pz", leaves it to the symbol after it to say which. */
    static boolean isVagueWord(String foldedWord) {
        return VAGUE_WORDS.contains(foldedWord);
    }

    static boolean isMean(String foldedWord) {
        return MEANS.contains(foldedWord);
    }
}
