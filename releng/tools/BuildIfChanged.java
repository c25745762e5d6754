import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps a product for this machine in {@code .product}, for the checkout's start scripts. The file
 * {@code .product/current} names its folder after a hash of the sources, and is dated when they
 * were last compared. Nothing is written to standard output.
 *
 * <p>Argument: the checkout.
 */
public final class BuildIfChanged {
    /** The script {@code shearline} watches the same files. */
    private static final List<String> SOURCES =
            List.of("pom.xml .mvn bundles features releng targetplatform examples".split(" "));

    private static final Set<String> IGNORED = Set.of("target", "src_test");
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private final Path checkout;
    private final Path products;

    private BuildIfChanged(Path checkout) {
        this.checkout = checkout;
        products = checkout.resolve(".product");
    }

    public static void main(String[] args) throws InterruptedException, NoSuchAlgorithmException {
        try {
            new BuildIfChanged(Path.of(args[0]).toAbsolutePath().normalize()).updateUnderLock();
        } catch (IOException e) {
            System.err.println(
                    "Shearline could not be built: "
                            + (e.getClass() == IOException.class ? e.getMessage() : e));
            System.exit(2);
        }
    }

    private void updateUnderLock()
            throws IOException, InterruptedException, NoSuchAlgorithmException {
        Path lockFile = Files.createDirectories(products).resolve("lock");
        try (FileChannel lock =
                FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                System.err.println("Waiting for another start to finish its build...");
                lock.lock();
            }
            update();
        }
    }

    private void update() throws IOException, InterruptedException, NoSuchAlgorithmException {
        FileTime compared = FileTime.fromMillis(System.currentTimeMillis());
        List<Path> sources = sources();
        String hash = hash(sources);
        Path current = products.resolve("current");
        if (!Files.isDirectory(products.resolve(hash))) {
            build(sources, products.resolve(hash));
            // The last product stays, since it may still be running.
            keepOnly(hash, Files.exists(current) ? Files.readString(current).strip() : "");
        }
        Path draft = Files.writeString(products.resolve("next"), hash + "\n");
        Files.setLastModifiedTime(draft, compared);
        Files.move(draft, current, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Builds in a copy, so that it neither disturbs nor is disturbed by work in the checkout. */
    private void build(List<Path> sources, Path product) throws IOException, InterruptedException {
        Path log = products.resolve("build.log");
        System.err.println("Building Shearline. The first time takes a few minutes. Log: " + log);
        Path copy = Files.createTempDirectory("shearline-build");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> abandon(copy)));
        for (Path source : sources) {
            copy(checkout.resolve(source), copy.resolve(source));
        }
        List<String> command = new ArrayList<>();
        command.addAll(
                WINDOWS ? List.of("cmd", "/c", "releng\\mvn.cmd") : List.of("sh", "releng/mvn"));
        command.addAll(List.of("-B", "-ntp", "-Dquick", "-Dmaven.test.skip", "package"));
        Process maven =
                new ProcessBuilder(command)
                        .directory(copy.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start();
        if (maven.waitFor() != 0) {
            throw new IOException("Maven failed.\n" + excerpt(log) + "\nThe whole log is " + log);
        }
        Path built = copy.resolve("releng/org.shearline.product/target/products/shearline");
        Path plugins =
                walk(built).stream().filter(path -> path.endsWith("plugins")).findFirst().get();
        Path draft = products.resolve("draft");
        delete(draft);
        for (Path file : walk(plugins.getParent())) {
            if (Files.isRegularFile(file)) {
                copy(file, draft.resolve(plugins.getParent().relativize(file)));
            }
        }
        Files.move(draft, product);
    }

    private static String excerpt(Path log) throws IOException {
        List<String> lines =
                new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines().toList();
        int failure = Math.max(0, lines.indexOf("[INFO] BUILD FAILURE"));
        return String.join(
                "\n",
                lines.stream()
                        .skip(failure)
                        .filter(l -> !l.startsWith("[INFO]"))
                        .limit(15)
                        .toList());
    }

    private void keepOnly(String... names) throws IOException {
        try (Stream<Path> entries = Files.list(products)) {
            for (Path folder : entries.filter(Files::isDirectory).toList()) {
                if (!List.of(names).contains(folder.getFileName().toString())) {
                    delete(folder);
                }
            }
        }
    }

    private List<Path> sources() throws IOException {
        List<Path> files = new ArrayList<>();
        var collector =
                new SimpleFileVisitor<Path>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes at) {
                        return IGNORED.contains(folder.getFileName().toString())
                                ? FileVisitResult.SKIP_SUBTREE
                                : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes at) {
                        // Tycho and editors leave such files beside the sources.
                        if (!file.getFileName().toString().matches("\\..*|.*~|pom\\.tycho")) {
                            files.add(checkout.relativize(file));
                        }
                        return FileVisitResult.CONTINUE;
                    }
                };
        for (String source : SOURCES) {
            Files.walkFileTree(checkout.resolve(source), collector);
        }
        return files.stream().sorted().toList();
    }

    private String hash(List<Path> sources) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Path source : sources) {
            digest.update(source.toString().getBytes(StandardCharsets.UTF_8));
            digest.update(Files.readAllBytes(checkout.resolve(source)));
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 6);
    }

    private static void abandon(Path copy) {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        try {
            delete(copy);
        } catch (IOException e) {
            System.err.println("The temporary folder " + copy + " could not be deleted.");
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            walk(folder).stream()
                    .sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        }
    }

    private static List<Path> walk(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.toList();
        }
    }
}
