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
    private static final String SAVE_ON_STOP = "-1";

    /** Leaves Equinox nothing to save at the exit, when the folder is being deleted. */
    private static final String SAVE_AT_ONCE = "0";

    private final Installation installation;
    private final Optional<Path> cache;

    CommandLineFramework(Installation installation) {
        this.installation = installation;
        cache = Cache.folder(installation);
    }

    BundleContext start() throws IOException, BundleException, InterruptedException {
        if (cache.isPresent()) {
            Path state = cache.get().resolve("command-line-" + installation.fingerprint());
            try {
                return launch(copyOf(state));
            } catch (IOException | IllegalStateException e) {
                // The disk is full or the state is damaged: this run does without.
                Folders.delete(state);
            }
        }
        Path storage = Folders.temporary();
        resolveInto(storage);
        return launch(storage);
    }

    private Path copyOf(Path state) throws IOException, BundleException, InterruptedException {
        if (!Files.isDirectory(state)) {
            Path draft = Folders.temporaryIn(cache.orElseThrow());
            resolveInto(draft);
            if (!draft.toFile().renameTo(state.toFile())) {
                return draft; // another process was first
            }
        }
        Path storage = Folders.temporary();
        Folders.copyContent(state, storage);
        return storage;
    }

    private void resolveInto(Path storage) throws BundleException, InterruptedException {
        Framework framework = open(storage, SAVE_ON_STOP);
        installation.installInto(framework.getBundleContext());
        framework.stop();
        framework.waitForStop(0);
    }

    private BundleContext launch(Path storage) throws IOException, BundleException {
        Framework framework = open(storage, SAVE_AT_ONCE);
        if (framework.getBundleContext().getBundles().length <= installation.jars().size()) {
            throw new IOException("its state could not be written to " + storage);
        }
        framework.start();
        return framework.getBundleContext();
    }

    private static Framework open(Path storage, String saveDelay) throws BundleException {
        Map<String, String> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        // Bundles see all of the JDK, as they do in the workbench.
        settings.put("osgi.compatibility.bootdelegation", "true");
        settings.put("osgi.locking", "none");
        settings.put("eclipse.stateSaveDelayInterval", saveDelay);
        settings.put("osgi.compatibility.eagerStart.LazyActivation", "false");
        settings.put("equinox.resolver.thread.count", "1");
        Framework framework = new Equinox(settings);
        framework.init();
        return framework;
    }
}
