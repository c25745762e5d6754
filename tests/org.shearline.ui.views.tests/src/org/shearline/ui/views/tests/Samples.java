package org.shearline.ui.views.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.shearline.model.NamedElement;
import org.shearline.model.examples.Examples;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.testsupport.TestWorkspace;

/** Opens the projects that the tests work on. */
final class Samples {
    /** A contact study of a 0.2 by 2 mm cut over a sweep of the chip compression from 2 to 3. */
    private static final String SWEEP =
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <shearline version="1">
              <name>Sweep</name>
              <material id="steel"><name>Steel</name><shear_strength>500</shear_strength></material>
              <tool id="flat"><name>Flat</name><rake>0</rake></tool>
              <tool id="spare"><name>Spare</name><rake>5</rake></tool>
              <regime id="cut">
                <name>Cut</name><uncut_thickness>0.2</uncut_thickness><width>2</width>
              </regime>
              <study id="sweep">
                <name>Compression</name>
                <solver>%s</solver>
                <material ref="steel"/><tool ref="flat"/><regime ref="cut"/>
                <sweep key="chip_compression"><from>2</from><to>3</to><steps>%s</steps></sweep>
              </study>
            </shearline>
            """;

    private Samples() {}

    static ProjectSession sweep(TestWorkspace workspace, String solver, int steps)
            throws IOException, CoreException {
        Files.writeString(
                workspace.path("sweep.shear"),
                SWEEP.replaceFirst("%s", solver).replace("%s", Integer.toString(steps)));
        return workspace.open("sweep.shear");
    }

    static ProjectSession example(TestWorkspace workspace, String name)
            throws IOException, CoreException {
        Examples.writeTo(workspace.path(""));
        return workspace.open(name);
    }

    static <T extends NamedElement> T withId(List<T> elements, String id) {
        return elements.stream().filter(it -> id.equals(it.getId())).findFirst().orElseThrow();
    }
}
