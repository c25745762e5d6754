package org.shearline.report.figure;

/**
 * The role of a colour. The hues are those of Okabe and Ito's palette for colour-blind readers,
 * darkened or lightened where a thin line would be faint on the background.
 */
public enum Ink {
    /** The first series. */
    BLUE(0x0072B2, 0x56B4E9),
    /** The second series. */
    VERMILION(0xD55E00, 0xFF8A47),
    /** The third series. */
    GREEN(0x00906A, 0x2FC79B),
    /** The fourth series. */
    PURPLE(0xBC5F93, 0xE39BC4),
    /** The fifth series. */
    AMBER(0xC28400, 0xF0D442),
    /** The sixth series. */
    SKY(0x3A9AD3, 0xB3DEF7),
    /** Text, axes, outlines and measured values. */
    FOREGROUND(0x1B1F24, 0xE8EAED),
    /** Reference lines, notes and the tool's body. */
    MUTED(0x69727C, 0xA0A8B1),
    /** Grid lines. */
    GRID(0xE4E7EA, 0x3C4046),
    /** The paper. */
    BACKGROUND(0xFFFFFF, 0x232629),
    /** Outliers, limits and whatever else needs attention. */
    ALERT(0xB3261E, 0xFF8A80);

    private static final Ink[] SERIES = {BLUE, VERMILION, GREEN, PURPLE, AMBER, SKY, MUTED};

    private final int onLight;
    private final int onDark;

    Ink(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    /** The ink of the series with an index; seven differ, and then they repeat. */
    public static Ink series(int index) {
        return SERIES[index % SERIES.length];
    }

    /** The colour as 0xRRGGBB, for a dark or a light theme. */
    public int rgb(boolean dark) {
        return dark ? onDark : onLight;
    }
}
