package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's {@code shearline} script, with a stand-in for Maven that counts its builds. */
class CheckoutScriptTest {
    private static final String MAVEN =
            """
            echo build >>"$BUILDS"
            echo 'noise from the build'
            [ ! -f bundles/broken ] || { echo '[ERROR] it does not compile'; exit 1; }
            home=releng/org.shearline.product/target/products/shearline/os/ws/arch/shearline
            mkdir -p $home/plugins
            echo "echo $(cat bundles/*) \\"\\$@\\"" >$home/shearline
            """;

    @TempDir Path folder;
    private Path checkout;
    private Command start;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("клон #1");
        for (String name : "bundles features targetplatform examples .mvn".split(" ")) {
            Files.createDirectories(checkout.resolve(name));
        }
        for (String name :
                new String[] {
                    "shearline",
                    "pom.xml",
                    "releng/tools/BuildIfChanged.java",
                    "releng/org.shearline.product/root/unix/lib/java.sh"
                }) {
            Files.createDirectories(checkout.resolve(name).getParent());
            Files.copy(Command.ROOT.resolve(name), checkout.resolve(name));
        }
        Files.writeString(checkout.resolve("releng/mvn"), MAVEN);
        Files.writeString(checkout.resolve("bundles/a"), "one");
        start = Command.of(checkout.resolve("shearline"), "run").env("LC_ALL", "C");
        start.env("BUILDS", folder.resolve("builds"));
    }

    @Test
    void buildsOnceForSeveralStartsAndAgainOnlyForOtherContent() throws IOException {
        for (Process process : Stream.generate(start::start).limit(3).toList()) {
            assertEquals("one run\n", Command.finish(process).exits(0).out());
        }
        Files.writeString(checkout.resolve("bundles/a"), "one");
        assertEquals("", start.run().exits(0).err());
        assertEquals(1, Files.readAllLines(folder.resolve("builds")).size());

        Files.writeString(checkout.resolve("bundles/a"), "two");
        assertEquals("two run\n", start.run().exits(0).out());
        Files.move(checkout.resolve("bundles/a"), checkout.resolve("bundles/b"));
        start.run().exits(0);
        assertEquals(3, Files.readAllLines(folder.resolve("builds")).size());
    }

    @Test
    void aFailedBuildShowsItsErrorAndRunsNothing() throws IOException {
        Files.createFile(checkout.resolve("bundles/broken"));

        assertEquals("", start.run().exits(2).says("it does not compile", "build.log").out());
    }
}
