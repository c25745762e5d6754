package org.shearline.engine.dropins;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.shearline.api.Solver;

/** Says in plain words why a bundle does not resolve. */
final class UnmetNeeds {
    private static final Pattern VERSION = Pattern.compile("version>?=([\\d.]+)");

    private UnmetNeeds() {}

    static Optional<String> of(Bundle bundle, FrameworkWiring wiring) {
        for (BundleRequirement need :
                bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            boolean mandatory =
                    !need.getDirectives().containsKey(Constants.RESOLUTION_DIRECTIVE)
                            || Constants.RESOLUTION_MANDATORY.equals(
                                    need.getDirectives().get(Constants.RESOLUTION_DIRECTIVE));
            if (mandatory && wiring.findProviders(need).isEmpty()) {
                return Optional.of(describe(need));
            }
        }
        return Optional.empty();
    }

    private static String describe(BundleRequirement need) {
        String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        Optional<String> version = first(VERSION, filter);
        String name =
                first(Pattern.compile(Pattern.quote(need.getNamespace()) + "=([^)]+)"), filter)
                        .orElse(need.getNamespace());
        if (name.startsWith("org.shearline.api") && version.isPresent()) {
            var ours = FrameworkUtil.getBundle(Solver.class).getVersion();
            return "it was built for version "
                    + version.get()
                    + " of the Shearline API, but this product has version "
                    + ours.getMajor()
                    + "."
                    + ours.getMinor()
                    + ". Build it again for this version";
        }
        if (need.getNamespace().equals("osgi.ee")) {
            return "it was built for Java "
                    + version.orElse(name)
                    + ", but Shearline is running on Java "
                    + Runtime.version().feature();
        }
        return "it needs "
                + name
                + version.map(number -> " " + number).orElse("")
                + ", which is not installed. Put a bundle that has it beside this one";
    }

    private static Optional<String> first(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
