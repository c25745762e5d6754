package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A stored list of promises, one on a line. The product may keep more of them, never fewer. */
record Baseline(String name) {
    void assertKeptBy(Collection<String> current) throws IOException {
        Path file = Command.ROOT.resolve("tests/baselines/" + name + ".txt");
        Set<String> kept = new TreeSet<>(current);
        if (Boolean.getBoolean("baselines.update")) {
            Files.write(file, kept);
        }
        List<String> promised = Files.readAllLines(file);
        List<String> broken = promised.stream().filter(line -> !kept.contains(line)).toList();
        assertFalse(promised.isEmpty(), file + " is empty");
        assertTrue(
                broken.isEmpty(),
                () ->
                        "Users rely on these, which have gone or changed (see docs/building.md):\n"
                                + String.join("\n", broken));
    }
}
