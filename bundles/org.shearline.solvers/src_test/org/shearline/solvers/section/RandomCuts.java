package org.shearline.solvers.section;

import java.util.Random;

/** Seeded tools and cuts, from the everyday to the barely possible. */
public final class RandomCuts {
    private RandomCuts() {}

    /** Inputs of {@code section}, as on the command line. */
    public static String any(long seed) {
        Random random = new Random(seed);
        String edge =
                switch (random.nextInt(6)) {
                    case 0 -> "straight";
                    case 1 -> "convex insert_diameter=" + spread(random, 2, 40);
                    case 2 -> "concave clearance=" + random.nextInt(15);
                    case 3 -> "cylindrical insert_diameter=" + spread(random, 2, 40);
                    default ->
                            "nose nose_radius="
                                    + (random.nextInt(10) == 0 ? 0 : spread(random, 0.05, 3))
                                    + " cutting_edge_angle="
                                    + random.nextInt(15, 120)
                                    + " included_angle="
                                    + random.nextInt(30, 95);
                };
        boolean skiving = !edge.startsWith("nose");
        return "edge="
                + edge
                + " workpiece_diameter="
                + spread(random, 12, 2000)
                + " feed="
                + spread(random, 0.005, 3)
                + " depth="
                + spread(random, 0.005, 5)
                + " rake="
                + (edge.startsWith("cyl") ? random.nextInt(-40, 0) : random.nextInt(-25, 26))
                + " inclination="
                + (skiving ? random.nextInt(-75, 76) : random.nextInt(-20, 21))
                + " edge_radius=0.02";
    }

    private static double spread(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
