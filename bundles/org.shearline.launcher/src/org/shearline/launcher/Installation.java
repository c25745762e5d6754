package org.shearline.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Some of the bundles of an unpacked product, which is only ever read. */
record Installation(Path home, List<Path> jars) {
    /**
     * @param list a file in {@code lib} that names a jar of {@code plugins} on each line
     */
    static Installation of(String list) throws IOException {
        Path home = Path.of(System.getProperty("shearline.home", "")).toAbsolutePath();
        List<Path> jars = new ArrayList<>();
        for (String name : Files.readAllLines(home.resolve("lib").resolve(list))) {
            jars.add(home.resolve("plugins").resolve(name));
        }
        return new Installation(home, jars);
    }

    /** Changes when a bundle is moved or replaced, so that no stale state is used. */
    String fingerprint() throws IOException {
        StringBuilder facts = new StringBuilder(System.getProperty("java.version"));
        for (Path jar : jars) {
            facts.append(jar).append(Files.size(jar)).append(jar.toFile().lastModified());
        }
        CRC32 sum = new CRC32();
        sum.update(facts.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }

    /** Installs the bundles where they lie, and resolves them. */
    void installInto(BundleContext framework) throws BundleException {
        for (Path jar : jars) {
            framework.installBundle("reference:" + jar.toFile().toURI().toASCIIString());
        }
        framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
    }
}
