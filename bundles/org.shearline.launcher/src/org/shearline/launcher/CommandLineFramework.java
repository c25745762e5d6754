package org.shearline.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * Starts OSGi for one command. Each process works on its own copy of the cached, resolved state, so
 * any number run at once and none takes a lock.
 */
final class CommandLineFramework {
    private final Installation installation;
    private final Optional<Path> cache;

    CommandLineFramework(Installation installation) {
        this.installation = installation;
        cache = Cache.folder(installation);
    }

    BundleContext start() throws IOException, BundleException, InterruptedException {
        Framework framework = open(storage());
        // The cached state may be absent, or may have been damaged.
        if (framework.getBundleContext().getBundles().length <= installation.jars().size()) {
            installation.installInto(framework.getBundleContext());
        }
        framework.start();
        return framework.getBundleContext();
    }

    private Path storage() throws IOException, BundleException, InterruptedException {
        Path storage = temporaryFolder();
        if (cache.isPresent()) {
            Path state = cache.get().resolve("command-line-" + installation.fingerprint());
            try {
                if (!Files.isDirectory(state)) {
                    resolveInto(state, Folders.temporaryIn(cache.get()));
                }
                Folders.copyContent(state, storage);
            } catch (IOException e) {
                // A full disk, or another process was first: this run does without the cache.
                return temporaryFolder();
            }
        }
        return storage;
    }

    private Path temporaryFolder() throws IOException {
        Path system = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            return Folders.temporaryIn(system);
        } catch (IOException e) {
            if (cache.isEmpty()) {
                throw new IOException(
                        "no temporary folder can be made in "
                                + system
                                + ". Set TMPDIR to a folder that you can write to",
                        e);
            }
            return Folders.temporaryIn(cache.get());
        }
    }

    private void resolveInto(Path state, Path draft)
            throws IOException, BundleException, InterruptedException {
        Framework framework = open(draft);
        installation.installInto(framework.getBundleContext());
        framework.stop();
        framework.waitForStop(0);
        Files.move(draft, state);
    }

    private static Framework open(Path storage) throws BundleException {
        Map<String, String> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        // Bundles see all of the JDK, as they do in the workbench.
        settings.put("osgi.compatibility.bootdelegation", "true");
        settings.put("osgi.locking", "none");
        settings.put("eclipse.stateSaveDelayInterval", "-1"); // only on stop()
        settings.put("osgi.compatibility.eagerStart.LazyActivation", "false");
        settings.put("equinox.resolver.thread.count", "1");
        Framework framework = new Equinox(settings);
        framework.init();
        return framework;
    }
}
