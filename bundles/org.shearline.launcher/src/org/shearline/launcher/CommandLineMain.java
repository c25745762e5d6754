package org.shearline.launcher;

import java.io.IOException;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Runs one command with the headless bundles only. The arguments are passed on untouched. */
public final class CommandLineMain {
    private CommandLineMain() {}

    public static void main(String[] args) throws InterruptedException, InvalidSyntaxException {
        Locale.setDefault(Locale.ENGLISH); // Equinox refuses ROOT
        Failures.endProcessOnUncaught();
        int status;
        try {
            BundleContext framework =
                    new CommandLineFramework(Installation.of("command-line.bundles")).start();
            Bundles.start(
                    framework,
                    "org.apache.felix.scr",
                    "org.shearline.solvers",
                    "org.shearline.cli");
            status = commandLine(framework).applyAsInt(args);
        } catch (IOException | BundleException e) {
            status = Failures.cannotStart(e);
        }
        // Also ends the threads of a solver that never returned.
        System.exit(status);
    }

    @SuppressWarnings("unchecked")
    private static ToIntFunction<String[]> commandLine(BundleContext framework)
            throws InvalidSyntaxException, BundleException {
        ServiceReference<?>[] found =
                framework.getServiceReferences(
                        ToIntFunction.class.getName(), "(shearline.application=command-line)");
        if (found == null) {
            throw new BundleException("the command line is missing from the installation");
        }
        return (ToIntFunction<String[]>) framework.getService(found[0]);
    }
}
