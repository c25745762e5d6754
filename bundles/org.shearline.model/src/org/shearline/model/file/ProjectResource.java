package org.shearline.model.file;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.shearline.model.Library;
import org.shearline.model.Project;

/** Holds a project together with what is known about its file. */
final class ProjectResource extends ResourceImpl {
    private final Map<Library, String> libraryFailures = new HashMap<>();
    private Path path;
    private int tags;
    private Lines lines = new Lines();
    private String libraryPrefix = "unknown#";

    /** The resource of a project, made on first use for a project that was built in memory. */
    static ProjectResource of(Project project) {
        if (project.eResource() instanceof ProjectResource resource) {
            return resource;
        }
        ProjectResource resource = new ProjectResource();
        resource.setURI(URI.createURI("unsaved.shear"));
        resource.getContents().add(project);
        return resource;
    }

    Path path() {
        return path;
    }

    void setPath(Path file) {
        path = file;
        if (file != null) {
            setURI(URI.createFileURI(file.toAbsolutePath().toString()));
        }
    }

    /** How many elements, values and comments the file had when it was read. */
    int tags() {
        return tags;
    }

    void setTags(int count) {
        tags = count;
    }

    Lines lines() {
        return lines;
    }

    void setLines(Lines stored) {
        lines = stored;
    }

    Map<Library, String> libraryFailures() {
        return libraryFailures;
    }

    /** How references into this project began when it was last linked as a library. */
    String libraryPrefix() {
        return libraryPrefix;
    }

    void setLibraryPrefix(String prefix) {
        libraryPrefix = prefix;
    }
}
