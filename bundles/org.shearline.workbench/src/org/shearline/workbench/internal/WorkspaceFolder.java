package org.shearline.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** The folder that holds the user's projects and the window's state. */
record WorkspaceFolder(Location location, Path path) {
    /** The folder that the environment names, else the one in the user's home. Never asks. */
    static WorkspaceFolder choose() throws IOException {
        String named = System.getenv("SHEARLINE_WORKSPACE");
        Path path =
                named == null || named.isEmpty()
                        ? Path.of(System.getProperty("user.home"), ".shearline", "workspace")
                        : Path.of(named).toAbsolutePath().normalize();
        if (VerbatimLocation.isNeededFor(path)) {
            return new WorkspaceFolder(VerbatimLocation.register(path), path);
        }
        Location location = Platform.getInstanceLocation();
        if (!location.isSet()) {
            location.set(VerbatimLocation.url(path), false);
        }
        return new WorkspaceFolder(location, new File(location.getURL().getFile()).toPath());
    }

    /** Takes the workspace for this process; false if another one has it. */
    boolean lock() throws IOException {
        try {
            Files.createDirectories(path);
        } catch (IOException e) {
            throw new IOException("the folder " + path + " cannot be created.", e);
        }
        if (!Files.isWritable(path)) {
            throw new IOException("the folder " + path + " is read-only.");
        }
        return location.lock();
    }
}
