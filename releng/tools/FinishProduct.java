import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Turns each installation that p2 has made into the folder that is shipped: the same layout on
 * every system, with start script, examples and licences, and without p2's records.
 *
 * <p>Arguments: the folder of the installations, and the checkout.
 */
public final class FinishProduct {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA)");
    private static final Pattern NOTICE =
            Pattern.compile(
                    "(?i)about\\.html|(about_files|license)/.+|(META-INF/)?[^/]*(LICEN[CS]E|NOTICE)[^/]*");

    private final Path home;
    private final Path checkout;

    private FinishProduct(Path home, Path checkout) {
        this.home = home;
        this.checkout = checkout;
    }

    public static void main(String[] args) throws IOException {
        Path installations = Path.of(args[0]);
        for (Path plugins : walk(installations)) {
            if (plugins.endsWith("plugins")) {
                // os/ws/arch, below which macOS has Eclipse.app/Contents/Eclipse
                Path platform = installations.relativize(plugins).subpath(0, 3);
                Path home = gather(plugins, installations.resolve(platform));
                new FinishProduct(home, Path.of(args[1])).finish(platform.startsWith("win32"));
            }
        }
    }

    private static Path gather(Path plugins, Path platform) throws IOException {
        Path home = Files.createDirectory(platform.resolve("shearline"));
        Files.move(plugins, home.resolve("plugins"));
        Files.move(plugins.resolveSibling("features"), home.resolve("features"));
        for (Path file : walk(platform).stream().sorted(Comparator.reverseOrder()).toList()) {
            if (!file.startsWith(home) && !file.equals(platform)) {
                Files.delete(file);
            }
        }
        return home;
    }

    private void finish(boolean windows) throws IOException {
        Path root = checkout.resolve("releng/org.shearline.product/root");
        copy(root.resolve("common"), home);
        copy(root.resolve(windows ? "windows" : "unix"), home);
        copy(checkout.resolve("examples"), home.resolve("examples"));
        if (!windows && !home.resolve("shearline").toFile().setExecutable(true, false)) {
            throw new IOException("The start script cannot be made executable");
        }
        for (Path plugin : list(home.resolve("plugins"))) {
            extractNotices(plugin);
        }
        writeLib(home.resolve("lib"));
    }

    private void writeLib(Path lib) throws IOException {
        Path launcher = named("plugins", "org.shearline.launcher");
        Path equinox = named("plugins", "org.eclipse.osgi");
        Files.writeString(lib.resolve("build-id"), nameOf(launcher).replaceAll(".*_|\\.jar", ""));
        Files.move(launcher, lib.resolve("launcher.jar"));
        copyUnsigned(equinox, lib.resolve("equinox.jar"));
        Files.delete(equinox);

        // Ours come first: the launcher knows a build by the first name.
        List<String> all =
                list(home.resolve("plugins")).stream()
                        .map(FinishProduct::nameOf)
                        .sorted(Comparator.comparing(name -> !name.startsWith("org.shearline.")))
                        .toList();
        String core =
                Files.readString(
                        named("features", "org.shearline.core.feature").resolve("feature.xml"));
        Files.write(lib.resolve("workbench.bundles"), all);
        Files.write(
                lib.resolve("command-line.bundles"),
                all.stream().filter(jar -> core.contains("id=\"" + idOf(jar) + "\"")).toList());
    }

    /** Java checks a signed jar at every start, and keeps its classes out of the shared archive. */
    private static void copyUnsigned(Path from, Path to) throws IOException {
        try (ZipFile jar = new ZipFile(from.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(to))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!SIGNATURE.matcher(entry.getName()).matches()) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream content = jar.getInputStream(entry)) {
                        content.transferTo(out);
                    }
                }
            }
        }
    }

    private void extractNotices(Path plugin) throws IOException {
        if (Files.isDirectory(plugin)) {
            return; // its notices can be read where they are
        }
        Path folder = home.resolve("licenses").resolve(idOf(nameOf(plugin)));
        try (ZipFile jar = new ZipFile(plugin.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && NOTICE.matcher(entry.getName()).matches()) {
                    Path file = folder.resolve(entry.getName().replace("META-INF/", ""));
                    Files.createDirectories(file.getParent());
                    try (InputStream content = jar.getInputStream(entry)) {
                        Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }

    private Path named(String folder, String id) throws IOException {
        return list(home.resolve(folder)).stream()
                .filter(path -> idOf(nameOf(path)).equals(id))
                .findFirst()
                .orElseThrow(() -> new IOException(id + " is not among the " + folder));
    }

    private static String idOf(String fileName) {
        return fileName.replaceFirst("_\\d+\\.\\d+\\.\\d+.*", "");
    }

    private static String nameOf(Path path) {
        return path.getFileName().toString();
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : walk(from)) {
            if (Files.isRegularFile(file)) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static List<Path> walk(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.toList();
        }
    }
}
