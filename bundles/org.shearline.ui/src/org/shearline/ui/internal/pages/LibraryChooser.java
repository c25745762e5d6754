package org.shearline.ui.internal.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.document.WorkspaceFiles;
import org.shearline.ui.internal.fields.Picker;

/** Asks for a library file: one of the workspace's, or any other. */
final class LibraryChooser {
    private static final Path ELSEWHERE = Path.of("");

    private LibraryChooser() {}

    /**
     * Files with the name at the end of the former path come first, then the project's neighbours.
     */
    static Optional<Path> ask(Shell shell, String title, Path projectFile, String formerPath) {
        String formerName = formerPath.substring(formerPath.lastIndexOf('/') + 1);
        List<Path> files = new ArrayList<>(WorkspaceFiles.all());
        files.remove(projectFile);
        Path folder = projectFile.resolve("..").normalize();
        files.sort(
                Comparator.comparing((Path file) -> !formerName.equals(file.toFile().getName()))
                        .thenComparing(file -> !file.startsWith(folder)));
        files.add(ELSEWHERE);
        return new Picker<>(
                        shell,
                        title,
                        "Any project file can serve as a library. It is linked by its relative"
                                + " path, so keep the two together.",
                        files,
                        file -> ELSEWHERE.equals(file) ? "Another file…" : file.toFile().getName(),
                        file -> Objects.toString(file.getParent(), "Outside the workspace"))
                .one()
                .flatMap(
                        file ->
                                ELSEWHERE.equals(file)
                                        ? browse(shell, title, folder)
                                        : Optional.of(file));
    }

    private static Optional<Path> browse(Shell shell, String title, Path folder) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(folder.toString());
        dialog.setFilterExtensions(new String[] {"*" + Projects.EXTENSION});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
