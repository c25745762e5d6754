package org.shearline.api.unit;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The known units, under their Latin and Cyrillic spellings. */
public final class Units {
    private static final Map<String, Unit> BY_SYMBOL = new LinkedHashMap<>();
    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();
    private static final Map<Unit, Unit> INCH_SYSTEM = new HashMap<>();

    // Exact by definition (NIST SP 811), in mm, N and W.
    private static final double IN = 25.4;
    private static final double LBF = 4.4482216152605;
    private static final double KGF = 9.80665;
    private static final double HP = 550 * 0.3048 * LBF;

    public static final Unit NONE = base("", "pure number", "-", "1", "–", "—");
    public static final Unit PERCENT = base("%", "percentage", "pct", "percent");
    public static final Unit MM = base("mm", Unit.LENGTH, "мм");
    public static final Unit MICROMETRE = scaled("µm", MM, 1e-3, "um", "micron", "microns", "мкм");
    public static final Unit INCH = scaled("in", MM, IN, "inch", "inches", "\"", "дюйм");
    public static final Unit MM2 = base("mm²", "area", "мм2", "sqmm");
    public static final Unit MM_PER_REV = base("mm/rev", Unit.FEED, "mm/r", "mm/U", "мм/об");
    public static final Unit M_PER_MIN = base("m/min", "speed", "mpm", "mmin-1", "м/мин");
    public static final Unit DEGREE =
            base("°", "angle", "deg", "degree", "degrees", "Grad", "град", "гр", "градусы");
    public static final Unit RADIAN = scaled("rad", DEGREE, 180 / Math.PI, "рад");
    public static final Unit NEWTON = base("N", "force", "newton", "newtons", "Н");
    public static final Unit KILONEWTON = scaled("kN", NEWTON, 1e3, "kilonewton", "кН");
    public static final Unit N_PER_MM = base("N/mm", "force per length", "Н/мм", "kN/m");
    public static final Unit MPA = base("MPa", "stress", "N/mm2", "МПа", "Н/мм2");
    public static final Unit CELSIUS = base("°C", "temperature", "C", "degC", "°С", "С");
    public static final Unit KW = base("kW", "power", "кВт");
    public static final Unit NEWTON_METRE = base("N·m", "torque", "Н·м");
    public static final Unit CM3_PER_MIN = base("cm³/min", "volume rate", "см3/мин");
    public static final Unit J_PER_MM3 = base("J/mm³", "specific energy", "Дж/мм3");
    public static final Unit SECOND = base("s", "time", "sec", "seconds", "сек");
    public static final Unit PER_SECOND = base("1/s", "rate", "/s", "s-1", "1/с");
    public static final Unit RPM =
            base("rev/min", "rotation speed", "rpm", "1/min", "U/min", "min-1", "об/мин");
    public static final Unit KG_PER_M3 = base("kg/m³", "density", "кг/м3");
    public static final Unit J_PER_KG_K = base("J/(kg·K)", "specific heat", "Дж/(кг·К)");
    public static final Unit W_PER_M_K = base("W/(m·K)", "conductivity", "Вт/(м·К)");

    static {
        scaled("cm", MM, 10, "см");
        scaled("m", MM, 1e3, "м");
        scaled("thou", MM, IN / 1e3, "mil");
        scaled("µm/rev", MM_PER_REV, 1e-3, "um/rev", "мкм/об");
        scaled("m/s", M_PER_MIN, 60, "m/sec", "м/с");
        scaled("mm/s", M_PER_MIN, 0.06, "мм/с");
        scaled("mm/min", M_PER_MIN, 1e-3, "мм/мин");
        scaled("in/min", M_PER_MIN, IN / 1e3, "ipm");
        scaled("daN", NEWTON, 10, "даН");
        scaled("kgf", NEWTON, KGF, "kp", "кгс", "кГ");
        scaled("Pa", MPA, 1e-6, "Па");
        scaled("kPa", MPA, 1e-3, "кПа");
        scaled("GPa", MPA, 1e3, "kN/mm2", "ГПа");
        scaled("psi", MPA, LBF / (IN * IN));
        scaled("kgf/mm²", MPA, KGF, "kp/mm2", "кгс/мм2");
        scaled("W", KW, 1e-3, "Вт");
        scaled("mm³/min", CM3_PER_MIN, 1e-3, "мм3/мин");
        scaled("mm³/s", CM3_PER_MIN, 0.06, "мм3/с");
        scaled("ms", SECOND, 1e-3, "мс");
        scaled("µs", SECOND, 1e-6, "us", "мкс");
        scaled("min", SECOND, 60, "мин");
        scaled("g/cm³", KG_PER_M3, 1e3, "г/см3");
        register(new Unit("K", CELSIUS.kind(), 1, -273.15), "К");
        INCH_SYSTEM.put(CELSIUS, register(new Unit("°F", CELSIUS.kind(), 5 / 9.0, -32), "degF"));
        INCH_SYSTEM.put(MM, INCH);
        INCH_SYSTEM.put(MICROMETRE, scaled("µin", MM, IN / 1e6, "uin"));
        INCH_SYSTEM.put(MM2, scaled("in²", MM2, IN * IN, "sqin"));
        INCH_SYSTEM.put(MM_PER_REV, scaled("in/rev", MM_PER_REV, IN, "ipr", "inch/rev"));
        INCH_SYSTEM.put(M_PER_MIN, scaled("ft/min", M_PER_MIN, 0.3048, "sfm", "sfpm", "fpm"));
        INCH_SYSTEM.put(NEWTON, scaled("lbf", NEWTON, LBF, "lb", "lbs"));
        INCH_SYSTEM.put(N_PER_MM, scaled("lbf/in", N_PER_MM, LBF / IN));
        INCH_SYSTEM.put(MPA, scaled("ksi", MPA, 1e3 * LBF / (IN * IN)));
        INCH_SYSTEM.put(KW, scaled("hp", KW, HP / 1e3));
        INCH_SYSTEM.put(NEWTON_METRE, scaled("lbf·ft", NEWTON_METRE, LBF * 0.3048, "ftlbf"));
        INCH_SYSTEM.put(CM3_PER_MIN, scaled("in³/min", CM3_PER_MIN, IN * IN * IN / 1e3));
        // The Cyrillic "с" is a second; in upper case it is a degree Celsius.
        BY_SPELLING.put("с", SECOND);
    }

    private Units() {}

    /** Every known unit. */
    public static List<Unit> all() {
        return List.copyOf(BY_SYMBOL.values());
    }

    /** The unit spelled so, whatever the spaces, brackets, superscripts and letter case. */
    public static Optional<Unit> find(String spelling) {
        String plain = plain(spelling);
        Unit unit = BY_SPELLING.get(plain);
        if (unit != null || "nm".equals(plain)) {
            // In lower case "nm" is a nanometre, and must not pass for a newton metre.
            return Optional.ofNullable(unit);
        }
        return Optional.ofNullable(BY_SPELLING.get(plain.toUpperCase(Locale.ROOT)));
    }

    /** The unit to show instead of a metric one in the inch system; itself where there is none. */
    public static Unit inInchSystem(Unit unit) {
        return INCH_SYSTEM.getOrDefault(unit, unit);
    }

    static Optional<Unit> exactly(String symbol) {
        return Optional.ofNullable(BY_SYMBOL.get(symbol));
    }

    private static Unit base(String symbol, String kind, String... spellings) {
        return register(new Unit(symbol, kind, 1, 0), spellings);
    }

    private static Unit scaled(String symbol, Unit base, double scale, String... spellings) {
        return register(new Unit(symbol, base.kind(), scale, 0), spellings);
    }

    private static Unit register(Unit unit, String... spellings) {
        BY_SYMBOL.put(unit.symbol(), unit);
        spell(unit.symbol(), unit);
        for (String spelling : spellings) {
            spell(spelling, unit);
        }
        return unit;
    }

    private static void spell(String spelling, Unit unit) {
        String plain = plain(spelling);
        BY_SPELLING.put(plain, unit);
        BY_SPELLING.putIfAbsent(plain.toUpperCase(Locale.ROOT), unit);
    }

    private static String plain(String spelling) {
        // NFKC turns ² into 2 and the micro sign into mu, but would turn an ordinal "º" into o.
        String text =
                Normalizer.normalize(
                        spelling.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC);
        StringBuilder plain = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (!Character.isWhitespace(c) && "·⋅*.^()".indexOf(c) < 0) {
                plain.append(c == '−' ? '-' : c);
            }
        }
        return plain.toString();
    }
}
