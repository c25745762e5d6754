package org.shearline.model.file;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong with a project, and where.
 *
 * @param element the part at fault; null if the file could not be read
 * @param feature the field at fault; null if it is the part as a whole
 */
public record Problem(
        Severity severity,
        Location location,
        String message,
        EObject element,
        EStructuralFeature feature) {

    /** An error stops what depends on the part; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** An error in a part, or in one of its features if that is not null. */
    public static Problem error(EObject element, EStructuralFeature feature, String message) {
        return new Problem(
                Severity.ERROR, Location.of(element, feature), message, element, feature);
    }

    /** A warning about a part, or about one of its features if that is not null. */
    public static Problem warning(EObject element, EStructuralFeature feature, String message) {
        return new Problem(
                Severity.WARNING, Location.of(element, feature), message, element, feature);
    }

    static Problem unreadable(Path file, int line, String message) {
        return new Problem(Severity.ERROR, new Location(file, line), message, null, null);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The form {@code FILE:LINE: message}, which editors and build tools can follow. */
    @Override
    public String toString() {
        return location + ": " + (isError() ? "" : "warning: ") + message;
    }
}
