package org.shearline.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Looks into the unpacked product, and copies it. */
final class Installations {
    private Installations() {}

    /** The jar of one of the product's bundles. */
    static Path bundle(String name) throws IOException {
        try (Stream<Path> jars = Files.list(Command.PRODUCT.resolve("plugins"))) {
            return jars.filter(jar -> bundleName(jar.getFileName().toString()).equals(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    static String bundleName(String fileName) {
        return fileName.replaceFirst("(_\\d+\\.\\d+\\.\\d+.*)?\\.jar$", "");
    }

    /** Gives the start script of a new copy. */
    static Path copyTo(Path folder) {
        Command.of("cp", "-R", Command.PRODUCT, folder).run().exits(0);
        return folder.resolve("shearline");
    }
}
