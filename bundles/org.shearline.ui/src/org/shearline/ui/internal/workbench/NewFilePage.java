package org.shearline.ui.internal.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.shearline.model.file.Projects;

/** Asks for the name and the folder of a new project file, and for some options. */
final class NewFilePage extends WizardPage {
    private static final String NEW_FOLDER = "(a new folder with this name)";

    private final List<IContainer> folders = new ArrayList<>();
    private final Map<String, Boolean> options;
    private final Optional<IContainer> preselected;
    private Text name;
    private Combo folder;

    /** The options are the labels of check boxes, with their first states. */
    NewFilePage(Optional<IContainer> preselected, Map<String, Boolean> options) {
        super("file");
        this.preselected = preselected;
        this.options = new LinkedHashMap<>(options);
        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .forEach(folders::add);
        preselected.filter(found -> !folders.contains(found)).ifPresent(folders::add);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 8).applyTo(page);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
        new Label(page, SWT.NONE).setText("&Name");
        name = new Text(page, SWT.BORDER);
        wide.applyTo(name);
        new Label(page, SWT.NONE).setText("F&older");
        folder = new Combo(page, SWT.READ_ONLY);
        wide.applyTo(folder);
        folder.add(NEW_FOLDER);
        folders.forEach(known -> folder.add(known.getFullPath().makeRelative().toString()));
        folder.select(preselected.map(folders::indexOf).orElse(-1) + 1);
        options.forEach((label, chosen) -> addOption(page, label, chosen));
        name.addListener(SWT.Modify, event -> check());
        folder.addListener(SWT.Selection, event -> check());
        setPageComplete(false);
        setControl(page);
    }

    String projectName() {
        String typed = name.getText().strip();
        boolean hasExtension = typed.endsWith(Projects.EXTENSION);
        return typed.substring(
                0, typed.length() - (hasExtension ? Projects.EXTENSION.length() : 0));
    }

    boolean isChosen(String option) {
        return options.getOrDefault(option, false);
    }

    /** The file to create; its folder may not exist yet. */
    IFile file() {
        IContainer container =
                folder.getSelectionIndex() == 0
                        ? ResourcesPlugin.getWorkspace().getRoot().getProject(projectName())
                        : folders.get(folder.getSelectionIndex() - 1);
        return container.getFile(IPath.fromOSString(projectName() + Projects.EXTENSION));
    }

    private void addOption(Composite page, String label, boolean chosen) {
        Button box = new Button(page, SWT.CHECK);
        box.setText(label.replace("&", "&&"));
        box.setSelection(chosen);
        box.addListener(SWT.Selection, event -> options.put(label, box.getSelection()));
        GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
    }

    private void check() {
        Optional<String> problem = projectName().isEmpty() ? Optional.empty() : problem();
        setErrorMessage(problem.orElse(null));
        setPageComplete(!projectName().isEmpty() && problem.isEmpty());
    }

    private Optional<String> problem() {
        // Refused on every system, so that a shared workspace opens on all of them.
        if (projectName().matches("(?s)\\..*|.*\\.|.*[\\\\/:*?\"<>|\\p{Cc}].*")) {
            return Optional.of(
                    "A name cannot hold \\ / : * ? \" < > | or start or end with a dot.");
        }
        IStatus valid = ResourcesPlugin.getWorkspace().validateName(projectName(), IResource.FILE);
        if (!valid.isOK()) {
            return Optional.of(valid.getMessage());
        }
        IFile file = file();
        if (folder.getSelectionIndex() == 0 && file.getProject().exists()) {
            return Optional.of("There is a folder " + projectName() + " already.");
        }
        boolean taken = file.getLocation() != null && file.getLocation().toFile().exists();
        return taken
                ? Optional.of(file.getName() + " is in that folder already.")
                : Optional.empty();
    }
}
