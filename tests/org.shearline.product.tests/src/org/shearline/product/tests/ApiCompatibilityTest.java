package org.shearline.product.tests;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A solver that was built against a released API must still load and compile. */
class ApiCompatibilityTest {
    private static final Pattern EXPORT = Pattern.compile("([\\w.]+);version=\"(\\d+)\\.");

    @Test
    void everyPublishedPackageAndSignatureIsStillThere() throws Exception {
        new Baseline("api").assertKeptBy(promises(Installations.bundle("org.shearline.api")));
    }

    private static List<String> promises(Path api) throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        try (JarFile jar = new JarFile(api.toFile());
                URLClassLoader loader = new URLClassLoader(new URL[] {api.toUri().toURL()}, null)) {
            EXPORT.matcher(jar.getManifest().getMainAttributes().getValue("Export-Package"))
                    .results()
                    .forEach(e -> lines.add("package " + e.group(1) + " " + e.group(2) + ".x"));
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches("[^-]+\\.class")) {
                    String name = entry.getName().replace(".class", "").replace('/', '.');
                    Class<?> type = loader.loadClass(name);
                    if (Modifier.isPublic(type.getModifiers())) {
                        describe(type, lines);
                    }
                }
            }
        }
        lines.replaceAll(line -> line.replaceAll("(java\\.\\w+|org\\.shearline)\\.(?=[A-Za])", ""));
        return lines;
    }

    private static void describe(Class<?> type, List<String> lines) {
        lines.add(type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> lines.add(type.getName() + " is a " + parent.getName()));
        published(type.getDeclaredFields()).map(Field::toGenericString).forEach(lines::add);
        published(type.getDeclaredMethods()).map(Method::toGenericString).forEach(lines::add);
        published(type.getDeclaredConstructors())
                .map(Constructor::toGenericString)
                .forEach(lines::add);
        // In one line, since one more abstract method breaks every implementation.
        if (Modifier.isAbstract(type.getModifiers())) {
            List<String> duties =
                    Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList();
            lines.add(type.getName() + " asks for exactly " + duties);
        }
    }

    private static <T extends Member> Stream<T> published(T[] members) {
        return Stream.of(members)
                .filter(member -> !member.isSynthetic())
                .filter(m -> (m.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.getName().matches("toString|hashCode|equals"));
    }
}
