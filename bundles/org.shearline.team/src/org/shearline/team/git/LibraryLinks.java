package org.shearline.team.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.shearline.model.Element;
import org.shearline.model.Library;
import org.shearline.model.Project;
import org.shearline.model.content.Labels;
import org.shearline.model.file.ProjectException;
import org.shearline.team.merge.Use;

/** Follows the references from one project file into another, within one version of a workspace. */
final class LibraryLinks {
    private final Repository repository;
    private final Map<ObjectId, Optional<Project>> projects = new HashMap<>();

    /**
     * A library entry or a reference that leads nowhere.
     *
     * @param name the library's id, or the reference's name
     * @param targetId the missing element, or null if the whole target file is missing
     */
    record Broken(String file, String name, String targetFile, String targetId) {}

    LibraryLinks(Repository repository) {
        this.repository = repository;
    }

    /** The broken links among the files, each with a label for its first user. */
    Map<Broken, String> broken(Map<String, Blob> files) throws IOException {
        Map<Broken, String> broken = new LinkedHashMap<>();
        for (String file : files.keySet()) {
            Optional<Project> project = project(files, file);
            if (project.isEmpty()) {
                continue;
            }
            for (Library library : project.get().getLibraries()) {
                target(file, library)
                        .filter(target -> !files.containsKey(target))
                        .ifPresent(
                                t -> broken.put(new Broken(file, library.getId(), t, null), file));
            }
            Set<String> followed = new HashSet<>();
            for (Map.Entry<Use, Element> use : Use.in(project.get()).entrySet()) {
                String name = use.getKey().name();
                if (name.contains("#") && followed.add(name)) {
                    follow(files, file, name)
                            .ifPresent(
                                    b -> broken.put(b, Labels.of(use.getValue()) + " in " + file));
                }
            }
        }
        return broken;
    }

    /** Whether another version of the files has what a broken link is missing. */
    boolean hasTarget(Map<String, Blob> files, Broken link) throws IOException {
        if (link.targetId() == null) {
            return files.containsKey(link.targetFile());
        }
        return project(files, link.targetFile())
                .flatMap(project -> element(project, link.targetId()))
                .isPresent();
    }

    /** What a name in one file becomes when ids change, given by file and from old to new. */
    String renamed(
            Map<String, Blob> files,
            String start,
            String name,
            Map<String, Map<String, String>> newIds)
            throws IOException {
        StringJoiner newName = new StringJoiner("#");
        String file = start;
        for (String id : name.split("#", -1)) {
            newName.add(newIds.getOrDefault(file, Map.of()).getOrDefault(id, id));
            file = next(file, project(files, file).flatMap(project -> element(project, id)));
        }
        return newName.toString();
    }

    /** The path that a library entry of one file needs in order to name another. */
    static String relativePath(String from, String to) {
        Path folder = Path.of(from).resolveSibling("");
        return folder.relativize(Path.of(to)).toString().replace(File.separatorChar, '/');
    }

    private Optional<Broken> follow(Map<String, Blob> files, String start, String name)
            throws IOException {
        String file = start;
        for (String id : name.split("#")) {
            Optional<Project> project = project(files, file);
            if (project.isEmpty()) {
                break;
            }
            Optional<EObject> found = element(project.get(), id);
            if (found.isEmpty()) {
                return Optional.of(new Broken(start, name, file, id));
            }
            file = next(file, found);
        }
        return Optional.empty();
    }

    /** The file in which a name goes on after this element; empty unless that is a library. */
    private static String next(String file, Optional<EObject> element) {
        return element.orElse(null) instanceof Library library
                ? target(file, library).orElse("")
                : "";
    }

    private static Optional<EObject> element(Project project, String id) {
        return project.eContents().stream()
                .filter(child -> id.equals(((Element) child).getId()))
                .findFirst();
    }

    /** The path in the repository that a library names, unless it lies outside. */
    private static Optional<String> target(String file, Library library) {
        try {
            String path = Objects.toString(library.getPath(), "").strip().replace('\\', '/');
            Path target = Path.of(file).resolveSibling(path).normalize();
            return target.isAbsolute() || target.startsWith("..")
                    ? Optional.empty()
                    : Optional.of(target.toString().replace(File.separatorChar, '/'));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The file as a project, if it is a readable one. It is shared, and must not be changed. */
    Optional<Project> project(Map<String, Blob> files, String file) throws IOException {
        Blob blob = files.get(file);
        if (blob == null || !blob.isFile() || !Blob.isProject(file)) {
            return Optional.empty();
        }
        if (!projects.containsKey(blob.id())) {
            try {
                projects.put(blob.id(), Optional.of(Blob.project(repository, file, blob)));
            } catch (ProjectException e) {
                projects.put(blob.id(), Optional.empty());
            }
        }
        return projects.get(blob.id());
    }
}
