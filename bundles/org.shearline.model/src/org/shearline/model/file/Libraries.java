package org.shearline.model.file;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shearline.model.Library;
import org.shearline.model.ModelFactory;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.content.Ids;

/** Connects a project to the library files that it names by relative path. */
public final class Libraries {
    private static final Pattern ABSOLUTE = Pattern.compile("^(/|[A-Za-z]:)");

    private Libraries() {}

    /**
     * Reads the libraries anew and points every reference at what they now hold. Call it after a
     * library has changed on disk or its path has been corrected. A reference that finds nothing
     * becomes a proxy, which a save keeps.
     */
    public static void link(Project project) {
        new LibraryLoader().link(project);
    }

    /** Adds a library file to the project and loads it, unless the project has it already. */
    public static Library add(Project project, Path file) throws IOException {
        String path = relativePath(project, file);
        for (Library library : project.getLibraries()) {
            if (path.equals(library.getPath())) {
                return library;
            }
        }
        Library library = create(project, file);
        project.getLibraries().add(library);
        return library;
    }

    /** A loaded library entry for the project, for a caller that adds it by an undoable command. */
    public static Library create(Project project, Path file) throws IOException {
        if (Projects.path(project).map(Libraries::real).filter(real(file)::equals).isPresent()) {
            throw new IOException("A project cannot be its own library");
        }
        Library library = ModelFactory.eINSTANCE.createLibrary();
        library.setPath(relativePath(project, file));
        library.setContent(Projects.load(file));
        String stem = Ids.stemOfFile(file.toString());
        boolean taken = Ids.elements(project).stream().anyMatch(e -> stem.equals(e.getId()));
        // No random end, so that colleagues who add the same library add the same element.
        library.setId(taken ? Ids.create(stem) : stem);
        ProjectResource.of(library.getContent()).setLibraryPrefix(library.getId() + "#");
        return library;
    }

    /** What a library's path must be to name this file; absolute until the project is saved. */
    public static String relativePath(Project project, Path file) throws IOException {
        Optional<Path> own = Projects.path(project);
        return own.isEmpty() ? file.toAbsolutePath().toString() : relativePath(own.get(), file);
    }

    /** The file that a library names, whether or not it exists; empty if its path is unusable. */
    public static Optional<Path> file(Library library) {
        try {
            return Optional.of(locate(Projects.of(library), library.getPath()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Why a library has no content, as of the last {@link #link}. */
    public static Optional<String> failure(Library library) {
        if (library.getContent() != null) {
            return Optional.empty();
        }
        Map<Library, String> failures = ProjectResource.of(Projects.of(library)).libraryFailures();
        return Optional.of(failures.getOrDefault(library, "it has not been loaded"));
    }

    /** The elements of a kind that the project can refer to: its own, then its libraries'. */
    public static <T extends NamedElement> List<T> available(Project project, Class<T> kind) {
        return withLibraries(project).stream()
                .flatMap(owner -> owner.eContents().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The project and every library that it uses, directly or not, each once. */
    public static List<Project> withLibraries(Project project) {
        List<Project> projects = new ArrayList<>(List.of(project));
        for (int i = 0; i < projects.size(); i++) {
            for (Library library : projects.get(i).getLibraries()) {
                if (library.getContent() != null && !projects.contains(library.getContent())) {
                    projects.add(library.getContent());
                }
            }
        }
        return projects;
    }

    static Path locate(Project project, String path) throws IOException {
        if (path == null || path.isBlank()) {
            throw new IOException("it has no path");
        }
        String portable = path.strip().replace('\\', '/');
        Optional<Path> own = Projects.path(project);
        if (own.isPresent() && ABSOLUTE.matcher(portable).find()) {
            throw new IOException("its path must be relative to the project's folder");
        }
        try {
            return own.isEmpty()
                    ? Path.of(portable)
                    : real(own.get()).resolveSibling(portable).normalize();
        } catch (InvalidPathException e) {
            throw new IOException("its path is not valid on this system: " + e.getReason(), e);
        }
    }

    static String relativePath(Path projectFile, Path file) throws IOException {
        Path folder = real(projectFile).resolve("..").normalize();
        try {
            return folder.relativize(inRealFolder(file))
                    .toString()
                    .replace(File.separatorChar, '/');
        } catch (IllegalArgumentException e) {
            throw new IOException("The library " + file + " must be on the project's drive", e);
        }
    }

    /** The path with links followed, as far as it exists. */
    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return inRealFolder(file);
        }
    }

    private static Path inRealFolder(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        Path folder = absolute.getParent();
        return folder == null ? absolute : real(folder).resolve(folder.relativize(absolute));
    }
}
