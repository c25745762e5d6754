package org.shearline.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.shearline.engine.dropins.Dropins;

/** Starts the workbench on the user's workspace and opens the files named on the command line. */
public final class Application implements IApplication {
    private static final Integer EXIT_NO_WORKSPACE = 2;

    @Override
    public Object start(IApplicationContext context) {
        List<Path> files = projectFiles(context);
        try {
            WorkspaceFolder workspace = WorkspaceFolder.choose();
            OpenRequests requests = new OpenRequests(workspace.path());
            if (workspace.lock()) {
                return run(new Advisor(files, requests));
            }
            if (files.isEmpty()) {
                return refuse(
                        "Shearline is already running on the workspace "
                                + workspace.path()
                                + ".\n\nUse its window, or close it and start again.");
            }
            requests.send(files);
            System.err.println("Shearline is already running: the file opens in its window.");
            return EXIT_OK;
        } catch (IOException e) {
            return refuse("Shearline cannot use its workspace: " + e.getMessage());
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static Object run(Advisor advisor) {
        // The solvers load on another core while the window is built.
        Thread solvers = new Thread(Dropins::running, "Shearline solver loading");
        solvers.setDaemon(true);
        solvers.start();
        Display display = PlatformUI.createDisplay();
        try {
            int code = PlatformUI.createAndRunWorkbench(display, advisor);
            return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    private static Object refuse(String message) {
        System.err.println(message.replace("\n\n", " "));
        Display display = PlatformUI.createDisplay();
        try {
            MessageDialog.openInformation(null, "Shearline", message);
        } finally {
            display.dispose();
        }
        return EXIT_NO_WORKSPACE;
    }

    private static List<Path> projectFiles(IApplicationContext context) {
        String[] arguments =
                (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Arrays.stream(arguments)
                .filter(argument -> argument.toLowerCase(Locale.ROOT).endsWith(".shear"))
                .map(argument -> Path.of(argument).toAbsolutePath().normalize())
                .toList();
    }
}
