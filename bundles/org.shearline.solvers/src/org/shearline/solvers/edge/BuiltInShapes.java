package org.shearline.solvers.edge;

import java.util.List;
import org.shearline.api.edge.EdgeShape;

/** The built-in shapes, for use without OSGi. */
public final class BuiltInShapes {
    private BuiltInShapes() {}

    public static List<EdgeShape> all() {
        return List.of(
                new StraightShape(),
                new ConvexShape(),
                new ConcaveShape(),
                new CylindricalShape(),
                new NoseShape());
    }
}
