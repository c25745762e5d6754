package org.shearline.team.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.team.git.Colleague.TOUR;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.URIish;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpsTest {
    private static SSLContext tls;

    private final SSLSocketFactory usualTrust = HttpsURLConnection.getDefaultSSLSocketFactory();
    @TempDir Path root;
    private Git bare;
    private HttpsRemote remote;
    private Colleague first;

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        tls = HttpsRemote.selfSigned(folder);
    }

    @BeforeEach
    void startServer() throws Exception {
        // Its default branch is not the one that is pushed, as on a server set up by hand.
        bare =
                Git.init()
                        .setBare(true)
                        .setInitialBranch("master")
                        .setDirectory(root.resolve("bare").toFile())
                        .call();
        remote = new HttpsRemote(bare.getRepository(), tls);
        HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
        first = new Colleague(root, "first");
        first.secret = HttpsRemote.TOKEN;
    }

    @AfterEach
    void stopServer() {
        HttpsURLConnection.setDefaultSSLSocketFactory(usualTrust);
        remote.close();
        bare.close();
    }

    @Test
    void tokenOpensTheServerAndIsStoredNowhere() throws IOException {
        first.shareExamples(remote.address());
        Colleague second = new Colleague(root, "second");
        second.secret = HttpsRemote.TOKEN;
        second.cloneFrom(remote.address().replace("//", "//" + HttpsRemote.TOKEN + "@"));
        second.edit(TOUR, project -> project.setName("Over HTTPS"));
        second.publish();
        first.pull();

        assertEquals("Over HTTPS", first.load(TOUR).getName());
        for (Colleague each : List.of(first, second)) {
            for (Path file : each.files()) {
                assertFalse(
                        Files.readString(file, StandardCharsets.ISO_8859_1)
                                .contains(HttpsRemote.TOKEN),
                        file::toString);
            }
        }
    }

    @Test
    void failuresSayWhatToDo() throws IOException {
        first.shareExamples(remote.address());

        first.secret = "wrong-secret";
        TeamException refused = first.fails("refused the login", first::pull);
        assertFalse(refused.getMessage().contains("wrong-secret"));
        first.secret = null;
        first.fails("Cancelled", first::pull);
        remote.close();
        first.fails("Cannot reach", first::pull);
    }

    @Test
    void untrustedServerGetsNoToken() {
        HttpsURLConnection.setDefaultSSLSocketFactory(usualTrust);

        TeamException failure =
                assertThrows(TeamException.class, () -> first.cloneFrom(remote.address()));

        assertTrue(failure.getMessage().contains("secure connection"), failure.getMessage());
        assertEquals(List.of(), first.asked);
        assertFalse(Files.exists(first.folder));
    }

    @Test
    void secretIsRefusedInAnAddressAndWithoutTls() throws Exception {
        String address = remote.address().replace("//", "//user:s3cret@");
        assertFalse(
                assertThrows(TeamException.class, () -> first.cloneFrom(address))
                        .getMessage()
                        .contains("s3cret"));

        URIish plain = new URIish(remote.address().replace("https", "http"));
        assertFalse(new PromptedCredentials(first).get(plain, new CredentialItem.Password()));
        assertEquals(List.of(), first.asked);
    }
}
