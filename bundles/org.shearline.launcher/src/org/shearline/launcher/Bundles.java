package org.shearline.launcher;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Starts installed bundles by name. */
final class Bundles {
    private Bundles() {}

    static void start(BundleContext framework, String... names) throws BundleException {
        for (String name : names) {
            find(framework, name).start(Bundle.START_TRANSIENT);
        }
    }

    private static Bundle find(BundleContext framework, String name) throws BundleException {
        for (Bundle bundle : framework.getBundles()) {
            if (name.equals(bundle.getSymbolicName())) {
                return bundle;
            }
        }
        throw new BundleException("the bundle " + name + " is missing from the installation");
    }
}
