package org.shearline.engine.dropins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs, starts and uninstalls one drop-in bundle, and says why when that fails. */
final class BundleLoader {
    private static final String LOCATION = "dropin:";
    private static final int START_SECONDS = 10;

    private final BundleContext context;
    private final Contributions contributions;

    BundleLoader(BundleContext context, Contributions contributions) {
        this.context = context;
        this.contributions = contributions;
    }

    static boolean isDropin(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    /** The bundle's symbolic name. */
    static String nameOf(Path jar) throws DropinException {
        if (!Files.isRegularFile(jar) || !Files.isReadable(jar)) {
            throw new DropinException("it is not a file that can be read");
        }
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            String name =
                    manifest == null
                            ? null
                            : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (name == null) {
                throw new DropinException(
                        "it is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
            }
            return name.split(";", 2)[0].strip();
        } catch (IOException e) {
            throw new DropinException("it is damaged or is not a jar (" + e.getMessage() + ")", e);
        }
    }

    /** The framework keeps a copy, so the jar can be replaced or deleted while it runs. */
    Bundle install(Path jar) throws DropinException {
        try (InputStream content = Files.newInputStream(jar)) {
            return context.installBundle(LOCATION + jar.toUri() + "#" + System.nanoTime(), content);
        } catch (IOException | BundleException | IllegalArgumentException e) {
            throw new DropinException("it cannot be installed (" + e.getMessage() + ")", e);
        }
    }

    /** Starts the bundle and names its contributions. Its code may never return. */
    List<String> start(Bundle bundle) throws DropinException {
        FutureTask<List<String>> start = new FutureTask<>(() -> startNow(bundle));
        Thread thread = inBackground(start, "Start " + bundle.getSymbolicName());
        try {
            return start.get(START_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof DropinException refusal
                    ? refusal
                    : new DropinException("it failed to start: " + rootCause(e), e);
        } catch (TimeoutException e) {
            thread.interrupt();
            throw new DropinException("it did not start within " + START_SECONDS + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DropinException("its start was cancelled", e);
        }
    }

    private List<String> startNow(Bundle bundle) throws DropinException, BundleException {
        FrameworkWiring wiring =
                context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        Optional<String> unmet = UnmetNeeds.of(bundle, wiring);
        if (unmet.isPresent()) {
            throw new DropinException(unmet.get());
        }
        bundle.start(Bundle.START_TRANSIENT);
        List<String> names = contributions.names(bundle);
        Optional<String> failure = ComponentFailures.of(bundle, context);
        if (failure.isPresent()) {
            throw new DropinException(failure.get());
        }
        if (names.isEmpty() && bundle.getHeaders().get(Constants.EXPORT_PACKAGE) == null) {
            throw new DropinException(
                    "it offers no solver, edge shape or cutting law. Is its class marked"
                            + " @Component?");
        }
        return names;
    }

    /** Waits only briefly: a bundle that hangs in its start holds the lock that this needs. */
    void uninstall(Bundle bundle) {
        FutureTask<Bundle> uninstall =
                new FutureTask<>(
                        () -> {
                            bundle.uninstall();
                            return bundle;
                        });
        try {
            inBackground(uninstall, "Uninstall " + bundle.getSymbolicName()).join(3000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread inBackground(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }
}
