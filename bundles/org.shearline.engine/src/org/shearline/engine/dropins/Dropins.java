package org.shearline.engine.dropins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.shearline.api.Solver;
import org.shearline.engine.SolverCatalog;
import org.shearline.model.file.SafeFiles;

/** The solvers of the running product, and the jars that add to them. For any thread. */
public final class Dropins {
    private final DropinFolders folders = DropinFolders.ofThisUser();
    private final List<String> folderProblems = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final LoadedBundles loaded;
    private volatile List<Solver> solvers;
    private volatile List<Dropin> dropins;

    private static final class Holder {
        static final Dropins RUNNING = new Dropins(engineContext());
    }

    private final class Catalog implements SolverCatalog {
        @Override
        public List<Solver> solvers() {
            return solvers;
        }

        @Override
        public List<String> problems() {
            return Dropins.this.problems();
        }
    }

    private Dropins(BundleContext context) {
        loaded = new LoadedBundles(context);
        loaded.load(folders.jars(folderProblems::add));
        publish();
    }

    /** The first call loads the drop-ins folders. */
    public static Dropins running() {
        return Holder.RUNNING;
    }

    /** Follows later installs and removals. */
    public SolverCatalog catalog() {
        return new Catalog();
    }

    /** Every jar in the folders, the refused ones included. */
    public List<Dropin> list() {
        return dropins;
    }

    /** A sentence for each refused jar and each folder that cannot be read. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>(folderProblems);
        for (Dropin dropin : dropins) {
            dropin.problem()
                    .ifPresent(why -> problems.add(sentence(dropin.jar(), "was not loaded", why)));
        }
        return problems;
    }

    /** Where {@link #install} puts a jar. It need not exist yet. */
    public Path userFolder() {
        return folders.user();
    }

    /**
     * Loads a jar and, only if that works, keeps a copy in the user's folder. It replaces a jar of
     * the same file name or bundle name there.
     */
    public synchronized Dropin install(Path jar) throws DropinException {
        Path source = jar.toAbsolutePath().normalize();
        Path copy = userFolder().resolve(String.valueOf(source.getFileName()));
        try {
            if (!DropinFolders.isJar(copy)) {
                throw new DropinException("its name must end in .jar");
            }
            Optional<Path> older = loaded.jarOf(BundleLoader.nameOf(source));
            replace(
                    Stream.concat(older.stream(), Stream.of(copy)).distinct().toList(),
                    source,
                    copy);
            return loaded.dropin(copy);
        } catch (DropinException e) {
            throw new DropinException(sentence(source, "was not added", e.getMessage()), e);
        } finally {
            publish();
        }
    }

    private void replace(List<Path> replaced, Path source, Path copy) throws DropinException {
        List<Path> before =
                Stream.concat(replaced.stream(), Stream.of(source))
                        .distinct()
                        .filter(jar -> loaded.dropin(jar) != null)
                        .toList();
        before.forEach(loaded::unload);
        try {
            loadAndKeep(source, copy);
        } catch (DropinException e) {
            loaded.unload(source);
            loaded.load(before);
            throw e;
        }
        for (Path older : replaced) {
            if (!older.equals(copy) && older.startsWith(userFolder())) {
                delete(older);
            }
        }
    }

    private void loadAndKeep(Path source, Path copy) throws DropinException {
        loaded.load(List.of(source));
        Optional<String> problem = loaded.dropin(source).problem();
        if (problem.isPresent()) {
            throw new DropinException(problem.get());
        }
        try {
            Files.createDirectories(userFolder());
            SafeFiles.write(copy, Files.readAllBytes(source));
        } catch (IOException e) {
            throw new DropinException(
                    "it cannot be copied to " + userFolder() + " (" + e.getMessage() + ")", e);
        }
        loaded.moved(source, copy);
    }

    /** Unloads a jar and deletes it from the user's folder. */
    public synchronized void remove(Dropin dropin) throws DropinException {
        if (!dropin.jar().startsWith(userFolder())) {
            throw new DropinException(
                    dropin.jar() + " lies in the folder SHEARLINE_DROPINS. Take it out of there.");
        }
        delete(dropin.jar());
        loaded.unload(dropin.jar());
        publish();
    }

    /** Called after an install or a removal, on the thread that made it. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void publish() {
        solvers = loaded.solvers();
        dropins = loaded.dropins();
        listeners.forEach(Runnable::run);
    }

    private static void delete(Path jar) throws DropinException {
        try {
            Files.deleteIfExists(jar);
        } catch (IOException e) {
            throw new DropinException(jar + " cannot be deleted.", e);
        }
    }

    private static String sentence(Path jar, String outcome, String reason) {
        return jar + " " + outcome + ": " + reason + (reason.matches("(?s).*[.?]") ? "" : ".");
    }

    private static BundleContext engineContext() {
        Bundle engine = FrameworkUtil.getBundle(Dropins.class);
        try {
            engine.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IllegalStateException("The engine bundle does not start", e);
        }
        return engine.getBundleContext();
    }
}
