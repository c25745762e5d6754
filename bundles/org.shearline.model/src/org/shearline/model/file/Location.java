package org.shearline.model.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A place in a project file, as of its last load or save.
 *
 * @param file null for a project that has no file yet
 * @param line from 1; a part added since has the line of its nearest stored container
 */
public record Location(Path file, int line) {
    /** Where a part starts. */
    public static Location of(EObject part) {
        return of(part, null);
    }

    /**
     * Where a feature of a part stands, or the part itself if the feature is null or not stored.
     */
    public static Location of(EObject part, EStructuralFeature feature) {
        return find(part, feature);
    }

    /** Where a part names the target of a reference; see {@link ReferenceNames}. */
    public static Location ofReference(EObject part, EStructuralFeature reference, String name) {
        return find(part, List.of(reference, name));
    }

    private static Location find(EObject part, Object detail) {
        if (part.eResource() instanceof ProjectResource resource) {
            return new Location(resource.path(), resource.lines().find(part, detail));
        }
        return new Location(null, 1);
    }

    @Override
    public String toString() {
        return Objects.toString(file, "(unsaved project)") + ":" + line;
    }
}
