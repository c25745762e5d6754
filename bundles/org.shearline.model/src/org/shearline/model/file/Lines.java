package org.shearline.model.file;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** The line on which each part of a project, and each of its values, stands in the file. */
final class Lines {
    private final Map<Place, Integer> lines = new HashMap<>();

    /** The detail is a feature, a reference with its name, or null for the part itself. */
    private record Place(EObject part, Object detail) {}

    /** Notes a line, and tells whether this is the first one for that place. */
    boolean note(EObject part, Object detail, int line) {
        return lines.putIfAbsent(new Place(part, detail), line) == null;
    }

    int find(EObject part, Object detail) {
        Integer line = lines.get(new Place(part, detail));
        for (EObject outer = part; line == null && outer != null; outer = outer.eContainer()) {
            line = lines.get(new Place(outer, null));
        }
        return line == null ? 1 : line;
    }
}
