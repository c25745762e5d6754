package org.shearline.team.git;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.ReceivePack;
import org.eclipse.jgit.transport.RefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;

/** A git server on the loopback address that speaks smart HTTP over TLS and wants a token. */
final class HttpsRemote implements AutoCloseable {
    static final String TOKEN = "token-for-this-test";
    private static final String STORE_PASSWORD = "loopback";

    private final Repository repository;
    private final HttpsServer server;

    HttpsRemote(Repository repository, SSLContext tls) throws IOException {
        this.repository = repository;
        server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/lab.git", this::handle);
        server.start();
    }

    /** A context that holds, and trusts, a new certificate for the loopback address. */
    static SSLContext selfSigned(Path folder)
            throws IOException, GeneralSecurityException, InterruptedException {
        Path file = folder.resolve("server.p12");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(
                List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1".split(" ")));
        command.addAll(List.of("-storepass", STORE_PASSWORD, "-keystore", file.toString()));
        assertEquals(0, new ProcessBuilder(command).start().waitFor());
        KeyStore store = KeyStore.getInstance(file.toFile(), STORE_PASSWORD.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, STORE_PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    String address() {
        return "https://127.0.0.1:" + server.getAddress().getPort() + "/lab.git";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] login = ("user:" + TOKEN).getBytes(StandardCharsets.UTF_8);
            String expected = "Basic " + Base64.getEncoder().encodeToString(login);
            if (expected.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                serve(exchange);
            } else {
                exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"git\"");
                exchange.sendResponseHeaders(401, -1);
            }
        }
    }

    private void serve(HttpExchange exchange) throws IOException {
        boolean push = exchange.getRequestURI().toString().contains("receive-pack");
        String service = push ? "git-receive-pack" : "git-upload-pack";
        boolean listing = "GET".equals(exchange.getRequestMethod());
        exchange.getResponseHeaders()
                .add(
                        "Content-Type",
                        "application/x-" + service + (listing ? "-advertisement" : "-result"));
        exchange.sendResponseHeaders(200, 0);
        OutputStream out = exchange.getResponseBody();
        ReceivePack receive = new ReceivePack(repository);
        receive.setBiDirectionalPipe(false);
        try (UploadPack upload = new UploadPack(repository)) {
            upload.setBiDirectionalPipe(false);
            if (listing) {
                PacketLineOut lines = new PacketLineOut(out);
                lines.writeString("# service=" + service + "\n");
                lines.end();
                RefAdvertiser refs = new RefAdvertiser.PacketLineOutRefAdvertiser(lines);
                if (push) {
                    receive.sendAdvertisedRefs(refs);
                } else {
                    upload.sendAdvertisedRefs(refs);
                }
            } else if (push) {
                receive.receive(body(exchange), out, null);
            } else {
                upload.upload(body(exchange), out, null);
            }
        }
    }

    private static InputStream body(HttpExchange exchange) throws IOException {
        boolean zipped = "gzip".equals(exchange.getRequestHeaders().getFirst("Content-Encoding"));
        return zipped ? new GZIPInputStream(exchange.getRequestBody()) : exchange.getRequestBody();
    }
}
