package org.shearline.ui.internal.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.shearline.model.Library;
import org.shearline.model.Project;
import org.shearline.model.file.Libraries;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;

/** A loaded project with its history, and what its file held when the two last agreed. */
public final class ProjectDocument {
    private final Project project;
    private final History history;
    private Path file;
    private byte[] stored;

    /** Whether no undo leads back to what the file holds. */
    private boolean diverged;

    /** Whether the history may hold elements of libraries that have been read again since. */
    private boolean relinked;

    private ProjectDocument(Path file, byte[] content, byte[] stored) throws ProjectException {
        this.file = file;
        this.stored = stored;
        project = Projects.read(content, file);
        history = new History(project);
        diverged = !Arrays.equals(content, stored);
    }

    /** Reads the file. */
    public static ProjectDocument load(Path file) throws ProjectException {
        byte[] content = Projects.bytesOf(file);
        return new ProjectDocument(file, content, content);
    }

    /** A document for the file with other, unsaved content. The file need not exist. */
    public static ProjectDocument unsaved(Path file, byte[] content) throws ProjectException {
        return new ProjectDocument(file, content, contentOf(file));
    }

    public Project project() {
        return project;
    }

    public Path file() {
        return file;
    }

    public History history() {
        return history;
    }

    public boolean isDirty() {
        return diverged || history.isSaveNeeded();
    }

    /** Whether something else has written to the file since it was loaded or saved. */
    public boolean changedOnDisk() {
        return !Arrays.equals(stored, contentOf(file));
    }

    /** Accepts that the file has changed or gone; the next save replaces it. */
    public void keepOverDisk() {
        stored = contentOf(file);
        diverged = true;
    }

    /** Saves to the file, which then is the document's own. A failure changes nothing. */
    public void save(Path target) throws IOException {
        Projects.save(project, target);
        if (!target.equals(file)) {
            // Its steps could bring back library paths that are relative to the former folder.
            history.flush();
        }
        file = target;
        stored = contentOf(target);
        diverged = false;
        history.saveIsDone();
    }

    /** Reads the libraries again. This is no step of the history. */
    public void relink() {
        relinked = true;
        history.endTyping();
        Libraries.link(project);
    }

    /** What the file holds, or would hold if the project were saved now. */
    public byte[] content() {
        return isDirty() ? Projects.toBytes(project) : stored.clone();
    }

    /** The files of all of a project's libraries, the missing ones too. */
    public static List<Path> libraryFiles(Project project) {
        return Libraries.withLibraries(project).stream()
                .flatMap(user -> user.getLibraries().stream())
                .flatMap(library -> Libraries.file(library).stream())
                .toList();
    }

    /** Makes one undoable step; false if the change changed nothing. */
    public boolean edit(String label, Runnable change) {
        List<String> paths = libraryPaths();
        boolean changed = history.edit(label, change);
        if (!paths.equals(libraryPaths())) {
            relink();
        }
        return changed;
    }

    /** Makes the change in place of the one for the field's last keystroke. */
    public void type(Object field, String label, Runnable change) {
        history.type(field, label, change);
    }

    /** Takes back what has been typed in the field; false if there was nothing. */
    public boolean retract(Object field) {
        return history.retract(field);
    }

    /** Undoes a step. */
    public void undo() {
        travel(history::undo);
    }

    /** Redoes a step. */
    public void redo() {
        travel(history::redo);
    }

    private void travel(Runnable step) {
        step.run();
        if (relinked) {
            relink();
        }
    }

    private List<String> libraryPaths() {
        return project.getLibraries().stream().map(Library::getPath).toList();
    }

    private static byte[] contentOf(Path file) {
        try {
            return Projects.bytesOf(file);
        } catch (ProjectException e) {
            return new byte[0];
        }
    }
}
