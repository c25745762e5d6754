package org.shearline.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * The location of a workspace whose path has # or ? in it. Equinox's own would read the path as a
 * URL, drop the rest and silently use another folder; this one outranks it as a service.
 */
final class VerbatimLocation implements Location {
    private final Path folder;
    private final URL url;
    private FileChannel lockFile;

    private VerbatimLocation(Path folder) throws IOException {
        this.folder = folder;
        url = url(folder);
    }

    static boolean isNeededFor(Path folder) {
        return folder.toString().contains("#") || folder.toString().contains("?");
    }

    static Location register(Path folder) throws IOException {
        VerbatimLocation location = new VerbatimLocation(folder);
        Map<String, Object> properties =
                Map.of(
                        SERVICE_PROPERTY_TYPE,
                        INSTANCE_AREA_TYPE,
                        SERVICE_PROPERTY_URL,
                        location.url.toExternalForm(),
                        Constants.SERVICE_RANKING,
                        Integer.MAX_VALUE);
        FrameworkUtil.getBundle(VerbatimLocation.class)
                .getBundleContext()
                .registerService(Location.class, location, FrameworkUtil.asDictionary(properties));
        return location;
    }

    /** The platform takes the path out of such a URL as it is, so it is not percent-encoded. */
    static URL url(Path folder) throws IOException {
        String path =
                folder.toString().replace(File.separatorChar, '/').replaceFirst("^/?", "/") + "/";
        return new URL(
                null,
                "file:",
                new URLStreamHandler() {
                    @Override
                    protected void parseURL(URL parsed, String text, int start, int limit) {
                        setURL(parsed, "file", "", -1, null, null, path, null, null);
                    }

                    @Override
                    protected URLConnection openConnection(URL opened) throws IOException {
                        return folder.toUri().toURL().openConnection();
                    }
                });
    }

    @Override
    public URL getURL() {
        return url;
    }

    @Override
    public URL getDefault() {
        return url;
    }

    @Override
    public URL getDataArea(String path) throws IOException {
        return url(folder.resolve(".metadata").resolve(".plugins").resolve(path));
    }

    @Override
    public boolean lock() throws IOException {
        Path file = Files.createDirectories(folder.resolve(".metadata")).resolve(".lock");
        lockFile = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lockFile.tryLock() == null) {
            release();
        }
        return isLocked();
    }

    @Override
    public boolean isLocked() {
        return lockFile != null && lockFile.isOpen();
    }

    @Override
    public void release() {
        try {
            if (lockFile != null) {
                lockFile.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean isSet() {
        return true;
    }

    @Override
    public boolean allowsDefault() {
        return false;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public Location getParentLocation() {
        return null;
    }

    @Override
    public Location createLocation(Location parent, URL defaultValue, boolean readOnly) {
        return Platform.getConfigurationLocation().createLocation(parent, defaultValue, readOnly);
    }

    @Override
    public boolean set(URL value, boolean lock, String lockFilePath) {
        throw new IllegalStateException("The workspace is already " + folder);
    }

    @Override
    public boolean set(URL value, boolean lock) {
        return set(value, lock, null);
    }

    @Override
    @Deprecated
    public boolean setURL(URL value, boolean lock) {
        return set(value, lock, null);
    }
}
