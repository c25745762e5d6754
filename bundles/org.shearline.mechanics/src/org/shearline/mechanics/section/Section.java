package org.shearline.mechanics.section;

/**
 * The section of the uncut chip: what lies between the edge's profile, the profile of one
 * revolution earlier and the uncut surface. Found by root finding and quadrature on the curves, to
 * a relative accuracy of 1e-6 or better.
 *
 * <p>After Manokhin, Klymenko and Klymenko, Technical Sciences and Technologies 2(40), 2025, doi
 * 10.25140/2411-5363-2025-2(40)-58-67, extended to any edge that rises from its tip on both sides.
 */
public final class Section {
    private final Profile profile;
    private final Engagement engagement;
    private final Thickness thickness;
    private final Finish finish;

    private Section(Profile profile, Engagement engagement) {
        this.profile = profile;
        this.engagement = engagement;
        thickness = new Thickness(new Stock(profile, engagement));
        finish = Finish.of(profile, engagement);
    }

    /** The section that an edge cuts. */
    public static Section of(EdgeCurve edge, Cut cut) throws NoSectionException {
        Profile profile = new Profile(edge, cut);
        Section section = new Section(profile, new Engagement(profile));
        if (!(section.finish.area() > 0
                && section.finish.meanDeviation() >= 0
                && section.thickness.mean() > 0)) {
            throw new NoSectionException(NoSectionException.Reason.ALONG_MOTION, 0);
        }
        return section;
    }

    public EdgeCurve edge() {
        return profile.edge();
    }

    public Cut cut() {
        return profile.cut();
    }

    /** Arc length at which the edge enters the stock; negative, as it trails the tip. */
    public double entry() {
        return engagement.entry().u();
    }

    /** Arc length up to which the edge leaves the finished surface. */
    double handover() {
        return engagement.handover().u();
    }

    /** Arc length at which the edge leaves the work. */
    public double exit() {
        return engagement.exit().u();
    }

    public double activeLength() {
        return exit() - entry();
    }

    /** Active length over mean thickness. */
    public double slenderness() {
        return activeLength() / thickness.mean();
    }

    /** Whether passes do not overlap, so that uncut surface remains between them. */
    public boolean isThread() {
        return engagement.isThread();
    }

    /** The axial width of the groove that one pass would cut, if this is a thread. */
    public double grooveWidth() {
        return engagement.exit().axial() - engagement.entry().axial();
    }

    public Thickness thickness() {
        return thickness;
    }

    public Finish finish() {
        return finish;
    }

    public ProfilePoint profileAt(double u) {
        return profile.at(u);
    }

    public WorkingAngles anglesAt(double u) {
        return WorkingAngles.of(cut(), edge().at(u));
    }

    /** The feed projected on the normal of the cut surface. It ignores the uncut surface. */
    public double firstOrderThicknessAt(double u) {
        ProfilePoint point = profile.at(u);
        double twist = point.heightSlope() * cut().lead() / (cut().tipRadius() + point.height());
        return cut().feed() * Math.abs(point.heightSlope()) / Math.hypot(point.stretch(), twist);
    }

    /**
     * About {@code count} intervals along the engaged edge, as their ends. None spans a break of
     * the thickness, and short pieces such as a nose get more than their share.
     */
    public double[] stations(int count) {
        return Breaks.subdivide(thickness.breaks(), count);
    }
}
