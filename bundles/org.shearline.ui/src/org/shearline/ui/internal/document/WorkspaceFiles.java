package org.shearline.ui.internal.document;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.shearline.model.Element;
import org.shearline.model.Project;
import org.shearline.model.content.Labels;
import org.shearline.model.content.References;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.session.EditorInputs;

/** The project files of the workspace. */
public final class WorkspaceFiles {
    private WorkspaceFiles() {}

    /** Those in open folders, by path. */
    public static List<Path> all() {
        List<Path> files = new ArrayList<>();
        IResourceProxyVisitor collector =
                proxy -> {
                    if (proxy.getType() == IResource.FILE
                            && proxy.getName().endsWith(Projects.EXTENSION)) {
                        Optional.ofNullable(proxy.requestResource().getLocation())
                                .ifPresent(location -> files.add(location.toPath()));
                    }
                    return !proxy.getName().startsWith(".");
                };
        try {
            ResourcesPlugin.getWorkspace().getRoot().accept(collector, IResource.NONE);
        } catch (CoreException e) {
            ILog.get().warn("A folder went away while its projects were being listed", e);
        }
        return files;
    }

    /** Names the elements of other saved projects that refer to these elements of a library. */
    public static List<String> borrowersOf(Path library, List<EObject> elements) {
        Set<String> ids =
                elements.stream().map(e -> ((Element) e).getId()).collect(Collectors.toSet());
        List<String> borrowers = new ArrayList<>();
        for (Path file : all()) {
            withLibraryReferences(file).stream()
                    .flatMap(project -> References.in(project).stream())
                    .filter(
                            place ->
                                    References.targets(place).stream()
                                            .anyMatch(t -> isOneOf(t, ids, library)))
                    .filter(place -> !file.equals(library))
                    .map(
                            place ->
                                    Labels.of(Elements.topLevel(place.getEObject()))
                                            + " in "
                                            + file.getFileName())
                    .distinct()
                    .forEach(borrowers::add);
        }
        return borrowers;
    }

    /** Tells the workspace in the background that a file has been written. */
    public static void refresh(Path file) {
        EditorInputs.workspaceFile(file)
                .ifPresent(
                        written ->
                                Job.createSystem(
                                                "Refreshing",
                                                monitor -> {
                                                    written.refreshLocal(
                                                            IResource.DEPTH_ZERO, monitor);
                                                })
                                        .schedule());
    }

    private static Optional<Project> withLibraryReferences(Path file) {
        try {
            byte[] content = Projects.bytesOf(file);
            boolean mayBorrow =
                    new String(content, StandardCharsets.ISO_8859_1).contains("<library");
            return mayBorrow ? Optional.of(Projects.read(content, file)) : Optional.empty();
        } catch (ProjectException e) {
            return Optional.empty();
        }
    }

    private static boolean isOneOf(EObject target, Set<String> ids, Path library) {
        return !target.eIsProxy()
                && ids.contains(((Element) target).getId())
                && Projects.path(Projects.of(target)).filter(library::equals).isPresent();
    }
}
