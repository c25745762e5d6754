package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/** Builds a bundle of one component, as a third party might, against the product's API. */
final class DropinJar {
    private static final String[] PACKAGES = {"", ".unit", ".edge", ".law"};

    private final String name;
    private final String service;
    private final String body;
    private final Manifest manifest = new Manifest();

    /**
     * @param service the interface, below {@code org.shearline.api}
     * @param body of the class {@code Part}
     */
    DropinJar(String name, String service, String body) {
        this.name = name;
        this.service = "org.shearline.api." + service;
        this.body = body;
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        header("Bundle-ManifestVersion", "2");
        header("Bundle-SymbolicName", name);
        header("Service-Component", "part.xml");
        header("Import-Package", "org.shearline.api" + String.join(",org.shearline.api", PACKAGES));
    }

    /** A solver whose {@code power} is twice its {@code speed}, after the given statements. */
    static DropinJar solver(String name, String id, String construct, String solve) {
        String body =
                """
                public Part() { %s }
                final SolverDescriptor descriptor = SolverDescriptor.builder("%s", "1", "Test")
                    .inputs(Input.required(Quantities.SPEED))
                    .outputs(Output.main(Quantities.POWER)).build();
                public SolverDescriptor descriptor() { return descriptor; }
                public Result solve(Inputs inputs) {
                    double speed = inputs.number(Quantities.SPEED);
                    %s
                    return Result.builder().set(Quantities.POWER, 2 * speed).build();
                }
                """;
        return new DropinJar(name, "Solver", body.formatted(construct, id, solve));
    }

    static DropinJar solver(String name) {
        return solver(name, name, "", "");
    }

    DropinJar header(String header, String value) {
        manifest.getMainAttributes().putValue(header, value);
        return this;
    }

    /** Writes {@code NAME.jar}. */
    Path writeTo(Path folder) throws IOException {
        Path classes = compile(Files.createDirectories(folder.resolve(name + "-build")));
        String component =
                """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
                  <implementation class="third.Part"/>
                  <service><provide interface="%s"/></service>
                </scr:component>
                """;
        Path file = folder.resolve(name + ".jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("part.xml"));
            jar.write(component.formatted(name, service).getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new JarEntry("third/Part.class"));
            Files.copy(classes.resolve("third/Part.class"), jar);
        }
        return file;
    }

    private Path compile(Path folder) throws IOException {
        StringBuilder source = new StringBuilder("package third; import java.util.*;");
        for (String api : PACKAGES) {
            source.append("import org.shearline.api").append(api).append(".*;");
        }
        source.append("public class Part implements " + service + " {" + body + "}");
        String[] arguments = {
            "-proc:none",
            "-cp",
            Installations.bundle("org.shearline.api").toString(),
            "-d",
            folder.toString(),
            Files.writeString(folder.resolve("Part.java"), source).toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        return folder;
    }
}
