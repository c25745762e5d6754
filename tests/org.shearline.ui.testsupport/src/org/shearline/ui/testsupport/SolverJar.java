package org.shearline.ui.testsupport;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a solver of one class as a third party's bundle. */
public final class SolverJar {
    private static final String MANIFEST =
            """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: org.example.solver
            Import-Package: org.shearline.api,org.shearline.api.unit
            Service-Component: solver.xml
            """;
    private static final String COMPONENT =
            """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="solver">
              <implementation class="CLASS"/>
              <service><provide interface="org.shearline.api.Solver"/></service>
            </scr:component>
            """;

    private SolverJar() {}

    /** Returns the jar. */
    public static Path write(Class<?> solver, Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
                InputStream code = solver.getResourceAsStream(solver.getSimpleName() + ".class")) {
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            zip.write(MANIFEST.getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("solver.xml"));
            zip.write(
                    COMPONENT.replace("CLASS", solver.getName()).getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry(solver.getName().replace('.', '/') + ".class"));
            code.transferTo(zip);
        }
        return jar;
    }
}
