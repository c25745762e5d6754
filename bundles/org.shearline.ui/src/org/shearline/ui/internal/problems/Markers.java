package org.shearline.ui.internal.problems;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.FrameworkUtil;
import org.shearline.ui.internal.state.Finding;
import org.shearline.ui.session.EditorInputs;
import org.shearline.ui.session.UiIds;

/** The markers behind the Problems view. */
public final class Markers {
    /** The attribute that holds {@link Finding#elementId}. */
    public static final String ELEMENT = "element";

    /** The attribute that holds {@link Finding#key}. */
    public static final String KEY = "key";

    /** Markers need a workspace file, so a hidden project links the open files that have none. */
    private static final String OUTSIDE = "Outside the workspace";

    private static final int LONGEST_MESSAGE = 2000;

    private Markers() {}

    static void set(Path file, List<Finding> findings) {
        inWorkspace(
                monitor -> {
                    Optional<IFile> known = EditorInputs.workspaceFile(file).filter(IFile::exists);
                    if (known.isPresent()) {
                        replace(known.get(), findings);
                    } else if (findings.isEmpty()) {
                        link(file).delete(true, null);
                    } else if (EditorInputs.workspaceFile(file).isEmpty()) {
                        replace(createLink(file), findings);
                    }
                });
    }

    /** Removes the markers of a file outside the workspace. */
    static void forget(Path file) {
        inWorkspace(monitor -> link(file).delete(true, null));
    }

    private static void inWorkspace(ICoreRunnable work) {
        try {
            ResourcesPlugin.getWorkspace().run(work, null);
        } catch (CoreException e) {
            ILog.get().warn("The Problems view could not be brought up to date", e);
        }
    }

    /** A marker that is still true stays, since the user may just have clicked it. */
    private static void replace(IFile file, List<Finding> findings) throws CoreException {
        Set<Map<String, Object>> wanted = new LinkedHashSet<>();
        findings.forEach(finding -> wanted.add(attributes(finding)));
        for (IMarker marker : file.findMarkers(UiIds.PROBLEM_MARKER, false, IResource.DEPTH_ZERO)) {
            if (!wanted.remove(new HashMap<>(marker.getAttributes()))) {
                marker.delete();
            }
        }
        for (Map<String, Object> attributes : wanted) {
            file.createMarker(UiIds.PROBLEM_MARKER, attributes);
        }
    }

    private static Map<String, Object> attributes(Finding finding) {
        String message = finding.message();
        return Map.of(
                IMarker.MESSAGE,
                message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
                IMarker.SEVERITY,
                finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LINE_NUMBER,
                finding.line(),
                IDE.EDITOR_ID_ATTR,
                UiIds.EDITOR,
                ELEMENT,
                finding.elementId(),
                KEY,
                finding.key());
    }

    private static IFile link(Path file) {
        IProject outside = ResourcesPlugin.getWorkspace().getRoot().getProject(OUTSIDE);
        String folder = Integer.toHexString(Objects.hashCode(file.getParent()));
        return outside.getFolder(folder).getFile(file.toFile().getName());
    }

    private static IFile createLink(Path file) throws CoreException {
        IFile link = link(file);
        IProject outside = link.getProject();
        if (!outside.exists()) {
            IProjectDescription description = outside.getWorkspace().newProjectDescription(OUTSIDE);
            IPath state = Platform.getStateLocation(FrameworkUtil.getBundle(Markers.class));
            description.setLocation(state.append("outside"));
            outside.create(description, IResource.HIDDEN, null);
        }
        outside.open(null);
        if (!link.getParent().exists()) {
            ((IFolder) link.getParent()).create(IResource.VIRTUAL, true, null);
        }
        if (!link.exists()) {
            link.createLink(IPath.fromPath(file), IResource.ALLOW_MISSING_LOCAL, null);
        }
        return link;
    }
}
