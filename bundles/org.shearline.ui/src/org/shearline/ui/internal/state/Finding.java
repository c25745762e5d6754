package org.shearline.ui.internal.state;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.shearline.model.Bounded;
import org.shearline.model.Element;
import org.shearline.model.Keyed;
import org.shearline.model.content.Values;
import org.shearline.model.file.Problem;
import org.shearline.ui.internal.elements.Elements;

/**
 * A problem of a project, tied to its place by names so that it outlives the model it was found in.
 *
 * @param ownerId the id of the top-level element; empty for the project
 * @param elementId the same, or the id of one of its tests
 * @param key the field; empty for the element as a whole
 */
public record Finding(
        boolean isError, String message, int line, String ownerId, String elementId, String key) {

    /** The finding for a problem of the validator or the reader. */
    public static Finding of(Problem problem) {
        EObject element = problem.element();
        while (element != null && !(element instanceof Element)) {
            element = element.eContainer();
        }
        return new Finding(
                problem.isError(),
                problem.message(),
                problem.location().line(),
                element == null ? "" : idOf(Elements.topLevel(element)),
                idOf(element),
                keyOf(problem));
    }

    /** This finding in another field. */
    public Finding withKey(String field) {
        return new Finding(isError, message, line, ownerId, elementId, field);
    }

    /** The id by which findings name the element. */
    public static String idOf(EObject element) {
        return element instanceof Element named ? Objects.toString(named.getId(), "") : "";
    }

    /** The key of the field of a parameter, a sweep, a variable or a limit. */
    public static String keyOf(Keyed keyed) {
        String key = Objects.toString(keyed.getKey(), "");
        return keyed instanceof Bounded ? keyed.eClass().getName() + ":" + key : key;
    }

    private static String keyOf(Problem problem) {
        if (problem.element() instanceof Keyed keyed) {
            return keyOf(keyed);
        }
        return problem.feature() == null ? "" : Values.key(problem.feature());
    }
}
