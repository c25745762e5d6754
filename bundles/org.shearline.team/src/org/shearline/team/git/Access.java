package org.shearline.team.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jgit.api.TransportCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.sshd.SshdSessionFactory;
import org.eclipse.jgit.transport.sshd.SshdSessionFactoryBuilder;

/**
 * How an operation reaches a remote and its user.
 *
 * @param cancelled asked often while the operation runs
 * @param home holds the {@code .ssh} folder with the user's keys, config and known hosts
 */
public record Access(Prompts prompts, BooleanSupplier cancelled, Path home) {
    private static final int TIMEOUT_SECONDS = 30;

    /** With the SSH keys of the user who runs the program. */
    public Access(Prompts prompts, BooleanSupplier cancelled) {
        this(prompts, cancelled, Path.of(System.getProperty("user.home")));
    }

    /** Runs a command against the remote at the address, putting any failure in plain words. */
    <T> T call(TransportCommand<?, T> command, String address) throws TeamException {
        stopIfCancelled();
        PromptedCredentials credentials = new PromptedCredentials(prompts);
        List<SshdSessionFactory> opened = new ArrayList<>();
        command.setTimeout(TIMEOUT_SECONDS);
        command.setCredentialsProvider(credentials);
        command.setTransportConfigCallback(
                transport -> {
                    if (transport instanceof SshTransport ssh) {
                        SshdSessionFactory sessions = sshSessions();
                        opened.add(sessions);
                        ssh.setSshSessionFactory(sessions);
                    }
                });
        try {
            return command.call();
        } catch (GitAPIException | JGitInternalException e) {
            if (cancelled.getAsBoolean() || credentials.wasDeclined()) {
                throw TeamException.cancelled();
            }
            throw TransportFailures.explain(e, address);
        } finally {
            opened.forEach(SshdSessionFactory::close);
        }
    }

    ProgressMonitor monitor() {
        return new EmptyProgressMonitor() {
            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    void stopIfCancelled() throws TeamException {
        if (cancelled.getAsBoolean()) {
            throw TeamException.cancelled();
        }
    }

    private SshdSessionFactory sshSessions() {
        return new SshdSessionFactoryBuilder()
                .setHomeDirectory(home.toFile())
                .setSshDirectory(home.resolve(".ssh").toFile())
                .setPreferredAuthentications("publickey")
                .build(null);
    }
}
