package org.shearline.team.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.team.git.Colleague.TOUR;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.List;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyEncryptionContext;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.ReceivePack;
import org.eclipse.jgit.transport.UploadPack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.model.file.Projects;

/** Against an SSH server on the loopback address, with keys that the test makes. */
class SshTest {
    private static final String PASSPHRASE = "open sesame";

    @TempDir Path root;
    private final SshServer server = SshServer.setUpDefaultServer();
    private Git bare;
    private Colleague first;
    private String address;

    @BeforeEach
    void startServer() throws Exception {
        bare =
                Git.init()
                        .setBare(true)
                        .setInitialBranch("main")
                        .setDirectory(root.resolve("bare").toFile())
                        .call();
        KeyPair key = newKey();
        server.setHost("127.0.0.1");
        server.setKeyPairProvider(KeyPairProvider.wrap(newKey()));
        server.setPublickeyAuthenticator(
                (user, offered, session) -> KeyUtils.compareKeys(offered, key.getPublic()));
        server.setCommandFactory(
                (channel, command) -> new GitCommand(command, bare.getRepository()));
        server.start();
        address = "ssh://git@127.0.0.1:" + server.getPort() + "/lab.git";
        first = new Colleague(root, "first");
        first.secret = PASSPHRASE;
        OpenSSHKeyEncryptionContext encryption = new OpenSSHKeyEncryptionContext();
        encryption.setCipherType("256");
        encryption.setPassword(PASSPHRASE);
        Path file = Files.createDirectories(first.home.resolve(".ssh")).resolve("id_ed25519");
        try (OutputStream out = Files.newOutputStream(file)) {
            OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(key, "test", encryption, out);
        }
    }

    @AfterEach
    void stopServer() throws IOException {
        server.stop(true);
        bare.close();
    }

    @Test
    void worksWithTheUsersKeyUntilTheHostKeyChanges() throws Exception {
        first.shareExamples(address);
        assertTrue(first.asked.contains("confirm"));
        first.asked.clear();
        Path copy = root.resolve("copy");
        Sharing.cloneInto(copy, address, first.access());

        assertEquals(first.load(TOUR).getName(), Projects.load(copy.resolve(TOUR)).getName());
        assertEquals(List.of("passphrase"), first.asked);

        server.setKeyPairProvider(KeyPairProvider.wrap(newKey()));
        first.fails("host key", first::pull);
    }

    @Test
    void wrongPassphraseIsAskedForAgain() {
        first.secret = "wrong";

        assertThrows(TeamException.class, () -> first.cloneFrom(address));

        assertTrue(first.asked.containsAll(List.of("passphrase", "passphrase again")));
    }

    @Test
    void unknownHostOrKeyIsRefused() {
        Colleague keyless = new Colleague(root, "keyless");
        keyless.trustsHosts = false;
        assertEquals(
                TeamException.Reason.CANCELLED,
                assertThrows(TeamException.class, () -> keyless.cloneFrom(address)).reason());

        keyless.trustsHosts = true;
        String message =
                assertThrows(TeamException.class, () -> keyless.cloneFrom(address)).getMessage();
        assertTrue(message.contains("none of your SSH keys"), message);
    }

    private static KeyPair newKey() throws Exception {
        return KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, 256);
    }

    private static final class GitCommand extends AbstractCommandSupport {
        private final Repository repository;

        GitCommand(String command, Repository repository) {
            super(command, null);
            this.repository = repository;
        }

        @Override
        public void run() {
            try (UploadPack upload = new UploadPack(repository)) {
                if (getCommand().startsWith("git-upload-pack")) {
                    upload.upload(getInputStream(), getOutputStream(), getErrorStream());
                } else {
                    new ReceivePack(repository)
                            .receive(getInputStream(), getOutputStream(), getErrorStream());
                }
                onExit(0);
            } catch (IOException e) {
                onExit(1);
            }
        }
    }
}
