package org.shearline.cli;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top of the help, and the options that every command has. */
@Command(
        name = "shearline",
        versionProvider = ShearlineCommand.ProductVersion.class,
        customSynopsis = {
            "shearline [FILE.shear]       open the workbench",
            "   or: shearline COMMAND [OPTIONS]  work with no display"
        },
        description = "%nForces, contact, chip flow and the cross-section of the cut.%n",
        commandListHeading = "%nCommands:%n",
        footer = {
            "%nExamples:",
            "  shearline run",
            "  shearline solve section edge=convex insert_diameter=12.7 rake=0 inclination=45 \\",
            "      workpiece_diameter=80 feed=0.1..0.5:5 depth=0.2",
            "  shearline solve --help",
            "%nExit status: 0 done; 1 some case or check failed; 2 the call or a file could not be"
                    + " read."
        })
final class ShearlineCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Add a stack trace to an error.")
    boolean debug;

    /** The version of this bundle, without its build stamp. */
    static final class ProductVersion implements IVersionProvider {
        @Override
        public String[] getVersion() {
            Bundle bundle = FrameworkUtil.getBundle(ShearlineCommand.class);
            Version full = bundle == null ? Version.emptyVersion : bundle.getVersion();
            Version plain = new Version(full.getMajor(), full.getMinor(), full.getMicro());
            return new String[] {"Shearline " + plain};
        }
    }
}
