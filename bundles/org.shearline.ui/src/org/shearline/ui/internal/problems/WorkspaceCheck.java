package org.shearline.ui.internal.problems;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.shearline.engine.dropins.Dropins;
import org.shearline.model.Project;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.document.ProjectDocument;
import org.shearline.ui.internal.document.Stamps;
import org.shearline.ui.internal.document.WorkspaceFiles;
import org.shearline.ui.internal.state.Finding;

/** Keeps the markers of the workspace's project files current while no editor does. */
public final class WorkspaceCheck extends Job {
    private static final WorkspaceCheck INSTANCE = new WorkspaceCheck();
    private static final long DELAY_MILLIS = 1000;

    private final Set<Path> inEditor = ConcurrentHashMap.newKeySet();
    private final Set<Path> closed = ConcurrentHashMap.newKeySet();

    /** By file, the stamps that it and its libraries had at its last check. */
    private final Map<Path, Stamps> checked = new ConcurrentHashMap<>();

    private WorkspaceCheck() {
        super("Checking projects");
        setSystem(true);
        setPriority(DECORATE);
    }

    /** Checks every file, and from now on each that changes. */
    public static void start() {
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(INSTANCE::changed, IResourceChangeEvent.POST_CHANGE);
        Dropins.running()
                .addListener(
                        () -> {
                            INSTANCE.checked.clear();
                            INSTANCE.schedule(DELAY_MILLIS);
                        });
        INSTANCE.schedule(DELAY_MILLIS);
    }

    /** Ends the work before the workspace closes. */
    public static void stop() {
        INSTANCE.cancel();
    }

    static void leaveToEditor(Path file) {
        INSTANCE.inEditor.add(file);
    }

    static void takeBack(Path file) {
        INSTANCE.inEditor.remove(file);
        INSTANCE.checked.remove(file);
        INSTANCE.closed.add(file);
        INSTANCE.schedule();
    }

    @Override
    public boolean shouldSchedule() {
        return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        for (Path file : List.copyOf(closed)) {
            if (closed.remove(file) && !inEditor.contains(file)) {
                Markers.forget(file);
            }
        }
        List<Path> files = WorkspaceFiles.all();
        checked.keySet().retainAll(files);
        for (Path file : files) {
            Stamps last = checked.get(file);
            if (!monitor.isCanceled()
                    && !inEditor.contains(file)
                    && (last == null || !last.hold())) {
                check(file);
            }
        }
        return Status.OK_STATUS;
    }

    private void check(Path file) {
        Stamps stamps = Stamps.of(List.of(file));
        List<Finding> findings;
        try {
            Project project = Projects.load(file);
            stamps = stamps.and(ProjectDocument.libraryFiles(project));
            findings = Checks.of(project);
        } catch (ProjectException e) {
            findings = Checks.of(e);
        }
        checked.put(file, stamps);
        if (!inEditor.contains(file)) {
            Markers.set(file, findings);
        }
    }

    private void changed(IResourceChangeEvent event) {
        if (isMoreThanMarkers(event.getDelta())) {
            schedule(DELAY_MILLIS);
        }
    }

    private static boolean isMoreThanMarkers(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & ~IResourceDelta.MARKERS) != 0
                || Arrays.stream(delta.getAffectedChildren())
                        .anyMatch(WorkspaceCheck::isMoreThanMarkers);
    }
}
