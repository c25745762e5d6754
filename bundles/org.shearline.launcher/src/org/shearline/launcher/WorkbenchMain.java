package org.shearline.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Runs the workbench, with its configuration area outside the installation. */
public final class WorkbenchMain {
    /** What an Eclipse application returns when it wants to be started again. */
    private static final int RESTART = 23;

    private WorkbenchMain() {}

    /**
     * @param args project files to open
     */
    public static void main(String[] args) throws Exception {
        Failures.endProcessOnUncaught();
        int status;
        try {
            status = run(args);
            if (status == RESTART) {
                startAgain();
                status = 0;
            }
        } catch (IOException | BundleException e) {
            status = Failures.cannotStart(e);
        }
        System.exit(status);
    }

    private static int run(String[] files) throws Exception {
        Installation installation = Installation.of("workbench.bundles");
        System.setProperty("eclipse.product", "org.shearline.workbench.product");
        System.setProperty("osgi.install.area", installation.home().toString());
        System.setProperty("osgi.configuration.area", configurationArea(installation).toString());
        System.setProperty("osgi.configuration.cascaded", "false");
        BundleContext framework = EclipseStarter.startup(absolute(files), null);
        try {
            installation.installInto(framework);
            Bundles.start(
                    framework,
                    "org.apache.felix.scr",
                    "org.eclipse.equinox.common",
                    "org.eclipse.equinox.event",
                    "org.eclipse.core.runtime",
                    "org.shearline.solvers");
            return EclipseStarter.run(null) instanceof Integer status ? status : 0;
        } finally {
            EclipseStarter.shutdown();
        }
    }

    private static Path configurationArea(Installation installation) throws IOException {
        Optional<Path> cache = Cache.folder(installation);
        return cache.isPresent()
                ? cache.get().resolve("workbench-" + installation.fingerprint())
                : Folders.temporary();
    }

    /** Eclipse would take a name that starts with a hyphen for an option. */
    private static String[] absolute(String[] files) {
        String[] paths = new String[files.length];
        for (int i = 0; i < files.length; i++) {
            paths[i] = Path.of(files[i]).toAbsolutePath().toString();
        }
        return paths;
    }

    private static void startAgain() throws IOException {
        String system = System.getProperty("os.name");
        String java = system.startsWith("Windows") ? "javaw" : "java";
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", java).toString());
        if (system.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.add(WorkbenchMain.class.getName());
        new ProcessBuilder(command).inheritIO().start();
    }
}
