package org.shearline.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;
import org.shearline.ui.session.EditorInputs;

/** Keeps to one editor for a file, whether it is named by its path or through the workspace. */
public final class SameFileStrategy implements IEditorMatchingStrategy {
    @Override
    public boolean matches(IEditorReference editor, IEditorInput input) {
        try {
            Optional<Path> open = EditorInputs.path(editor.getEditorInput());
            Optional<Path> wanted = EditorInputs.path(input);
            return open.isPresent()
                    && wanted.isPresent()
                    && Files.isSameFile(open.get(), wanted.get());
        } catch (PartInitException | IOException e) {
            return false;
        }
    }
}
