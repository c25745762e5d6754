package org.shearline.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** The folder that holds the user's projects and the window's state. */
record WorkspaceFolder(Location location, Path path) {
    /** The folder that the launcher names, else the one in the user's home. Never asks. */
    static WorkspaceFolder choose() throws IOException {
        Location location = Platform.getInstanceLocation();
        String named = System.getenv("SHEARLINE_WORKSPACE");
        if (named != null && !named.isEmpty()) {
            refuseHash(Path.of(named).toAbsolutePath().toString());
        }
        if (!location.isSet()) {
            Path home = Path.of(System.getProperty("user.home"), ".shearline", "workspace");
            // Equinox wants the path as it is, not percent-encoded.
            String path = home.toString().replace(File.separatorChar, '/') + "/";
            refuseHash(path);
            location.set(new URL("file", null, path), false);
        }

        return new WorkspaceFolder(location, new File(location.getURL().getFile()).toPath());
    }

    /** Equinox would drop the rest of the path, and silently use another folder. */
    private static void refuseHash(String path) throws IOException {
        if (path.contains("#")) {
            throw new IOException(
                    "its path "
                            + path
                            + " has a # in it. Name another folder in the environment variable SHEARLINE_WORKSPACE.");
        }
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
