package org.shearline.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.Library;
import org.shearline.model.ModelFactory;
import org.shearline.model.Project;
import org.shearline.model.content.Ids;

/** Creates, loads and saves projects. */
public final class Projects {
    /** The end of a project file's name. */
    public static final String EXTENSION = ".shear";

    private Projects() {}

    /** An empty project with no file yet. */
    public static Project create(String name) {
        Project project = ModelFactory.eINSTANCE.createProject();
        project.setName(name);
        ProjectResource.of(project);
        return project;
    }

    /**
     * Loads a project with its libraries. Impossible values, missing libraries and dangling
     * references do not stop it: validation reports them.
     *
     * @throws ProjectException if the file is missing, broken or of a newer version
     */
    public static Project load(Path file) throws ProjectException {
        return read(bytesOf(file), file);
    }

    /** Like {@link #load}, for content that stands for the file; the file may be null. */
    public static Project read(byte[] bytes, Path file) throws ProjectException {
        Project project = ProjectReader.read(bytes, file);
        Libraries.link(project);
        return project;
    }

    /** Like {@link #read}, but opens no library: references into them stay proxies. */
    public static Project readAlone(byte[] bytes, Path file) throws ProjectException {
        Project project = ProjectReader.read(bytes, file);
        ReferenceNames names = new ReferenceNames(project);
        names.resolve(names);
        return project;
    }

    /** The content of a file, refused at once if it is past the limit for a project. */
    public static byte[] bytesOf(Path file) throws ProjectException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes =
                    Files.size(file) > Format.MAX_BYTES
                            ? null
                            : in.readNBytes(Format.MAX_BYTES + 1);
        } catch (IOException e) {
            throw new ProjectException(file, 1, "cannot read the file: " + SafeFiles.reason(e));
        }
        if (bytes == null) {
            throw ProjectReader.tooLarge(file);
        }
        return bytes;
    }

    /** The project in the standard layout. Elements without a usable id are given one first. */
    public static byte[] toBytes(Project project) {
        Ids.complete(project);
        return new ProjectWriter(project).bytes();
    }

    /**
     * Saves a project safely, valid or not, and makes the file its own. Library paths follow it to
     * another folder. A file that already says the same is left alone, whatever its layout.
     *
     * @throws IOException with a message for the user; the old file is then untouched
     */
    public static void save(Project project, Path file) throws IOException {
        Ids.complete(project);
        Map<Library, String> formerPaths = new HashMap<>();
        try {
            redirectLibraries(project, file, formerPaths);
            write(project, file);
        } catch (IOException e) {
            formerPaths.forEach(Library::setPath);
            throw e;
        }
        ProjectResource.of(project).setPath(file);
    }

    /** The file that the project was loaded from or last saved to. */
    public static Optional<Path> path(Project project) {
        return project.eResource() instanceof ProjectResource resource
                ? Optional.ofNullable(resource.path())
                : Optional.empty();
    }

    /** The project that holds a part, or null if it is in none. */
    public static Project of(EObject part) {
        return EcoreUtil.getRootContainer(part) instanceof Project project ? project : null;
    }

    private static void write(Project project, Path file) throws IOException {
        ProjectWriter writer = new ProjectWriter(project);
        byte[] bytes = writer.bytes();
        Optional<String> limit =
                Format.limitPassed(bytes.length, writer.tags(), project.eContents().size());
        if (limit.isPresent()) {
            throw new IOException(
                    "Cannot save "
                            + file
                            + ": it would pass "
                            + limit.get()
                            + ". Move some of its content to a library.");
        }
        if (!saysTheSame(file, bytes)) {
            SafeFiles.write(file, bytes);
            ProjectResource.of(project).setLines(writer.lines());
        }
    }

    private static boolean saysTheSame(Path file, byte[] bytes) {
        try {
            return Files.isRegularFile(file)
                    && Arrays.equals(bytes, toBytes(ProjectReader.read(bytesOf(file), file)));
        } catch (ProjectException e) {
            return false;
        }
    }

    private static void redirectLibraries(
            Project project, Path file, Map<Library, String> formerPaths) throws IOException {
        if (path(project).map(Libraries::real).filter(Libraries.real(file)::equals).isPresent()) {
            return;
        }
        for (Library library : project.getLibraries()) {
            Optional<Path> target = Libraries.file(library);
            if (target.isPresent() && target.get().isAbsolute()) {
                formerPaths.put(library, library.getPath());
                library.setPath(Libraries.relativePath(file, target.get()));
            }
        }
    }
}
