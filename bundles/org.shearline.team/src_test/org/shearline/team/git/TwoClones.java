package org.shearline.team.git;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.model.examples.Examples;

/** Two colleagues who share the examples through a folder. */
abstract class TwoClones {
    static final String LIBRARY = Examples.STARTER_LIBRARY;
    static final String USER = "contact-and-friction.shear";

    @TempDir Path root;
    Colleague first;
    Colleague second;

    @BeforeEach
    void shareAndClone() throws IOException {
        first = new Colleague(root, "first");
        second = new Colleague(root, "second");
        first.shareExamples(root.resolve("shared #2").toString());
        second.cloneFrom(root.resolve("shared #2").toString());
    }
}
