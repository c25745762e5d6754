package org.shearline.ui.lab.internal.common;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.HandlerUtil;
import org.shearline.model.file.Projects;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;

/** The path of a file, typed or browsed for. */
public final class FileField {
    private static final int LEAST_WIDTH = 200;

    private final Text text;
    private final String kind;
    private final String patterns;

    /** Adds a row. The patterns, such as {@code *.csv;*.txt}, are those of that kind of file. */
    public FileField(Composite parent, String kind, String patterns, Runnable changed) {
        this.kind = kind;
        this.patterns = patterns;
        Composite row = Controls.row(parent, 3);
        text = Controls.field(row, "File", changed);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(LEAST_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("B&rowse...");
        browse.addListener(SWT.Selection, event -> browse());
    }

    /** The data file that is selected in the Project Explorer, if one is. */
    public static Optional<Path> selectedIn(ExecutionEvent event) {
        return Optional.ofNullable(
                        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
                .map(selected -> Adapters.adapt(selected, IFile.class))
                .filter(file -> !file.getName().endsWith(Projects.EXTENSION))
                .map(IFile::getLocation)
                .map(IPath::toPath);
    }

    /** Shows the path, and reports the change. */
    public void set(Path file) {
        text.setText(file.toString());
        text.setSelection(text.getCharCount());
    }

    public void focus() {
        text.setFocus();
    }

    public boolean isBlank() {
        return text.getText().isBlank();
    }

    /** The file, if there is one at that path. */
    public Optional<Path> file() {
        try {
            // Windows puts quotation marks round a path that it copies.
            Path path = Path.of(text.getText().strip().replaceAll("^\"|\"$", ""));
            return Optional.of(path).filter(Files::isRegularFile);
        } catch (InvalidPathException halfTyped) {
            return Optional.empty();
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN);
        dialog.setText("Open " + kind);
        dialog.setFilterNames(
                new String[] {kind + " (" + patterns.replace(";", ", ") + ")", "All files"});
        dialog.setFilterExtensions(
                new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*"});
        file().or(() -> Sessions.active().map(ProjectSession::file))
                .map(Path::getParent)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        dialog.openDialog().map(Path::of).ifPresent(this::set);
    }
}
