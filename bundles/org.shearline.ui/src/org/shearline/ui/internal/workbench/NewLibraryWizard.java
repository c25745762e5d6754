package org.shearline.ui.internal.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.shearline.model.Library;
import org.shearline.model.Project;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Libraries;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.session.EditorInputs;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;

/** File &gt; New &gt; Library. */
public final class NewLibraryWizard extends NewFileWizard {
    private static final String STARTERS = "Start with the materials of the starter library";

    private ProjectSession user;
    private String linkOption = "";

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        Map<String, Boolean> options = new LinkedHashMap<>(Map.of(STARTERS, false));
        user = Sessions.active().orElse(null);
        if (user != null) {
            linkOption = "Link it to the open project " + user.file().getFileName();
            options.put(linkOption, true);
        }
        Optional<IContainer> folder =
                Optional.ofNullable(user)
                        .flatMap(session -> EditorInputs.workspaceFile(session.file()))
                        .map(IFile::getParent);
        ask(
                "New Library",
                "A library holds materials and tools that several projects share.",
                new NewFilePage(folderOf(selection).or(() -> folder), options));
    }

    @Override
    void fill(Project project, NewFilePage answers) {
        if (answers.isChosen(STARTERS)) {
            project.getMaterials().addAll(List.copyOf(Examples.starterLibrary().getMaterials()));
        }
    }

    @Override
    void created(Path file, NewFilePage answers) throws IOException {
        if (answers.isChosen(linkOption)) {
            Library library = Libraries.create(user.project(), file);
            user.edit("Link Library", () -> Elements.link(user.project(), library));
        }
    }
}
