package org.shearline.mechanics.section;

/**
 * The kinematic surface that a pass leaves, over one feed.
 *
 * @param area of the section in the axial plane: the stock above this surface
 * @param peakToValley Rz, in mm
 * @param meanDeviation Ra, in mm
 */
public record Finish(double area, double peakToValley, double meanDeviation) {
    static Finish of(Profile profile, Engagement engagement) {
        Cut cut = profile.cut();
        double crest = engagement.isThread() ? cut.depth() : engagement.handover().height();
        double groove = areaBelow(profile, crest, engagement.entry(), engagement.handover());
        double meanHeight = crest - groove / cut.feed();
        // As much of the profile lies above its mean line as below it.
        double valley =
                areaBelow(
                        profile,
                        meanHeight,
                        engagement.trailing().atHeight(meanHeight),
                        engagement.leading().atHeight(meanHeight));
        return new Finish(
                groove + cut.feed() * (cut.depth() - crest), crest, 2 * valley / cut.feed());
    }

    /** The area between a level and the profile, which meets it at the two points. */
    private static double areaBelow(
            Profile profile, double level, ProfilePoint from, ProfilePoint to) {
        return Quadrature.over(
                u -> {
                    ProfilePoint point = profile.at(u);
                    return (level - point.height()) * point.axialSlope();
                },
                Breaks.within(from.u(), to.u(), profile.edge().joints()));
    }
}
