package org.shearline.team.git;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;

/** Puts a failure to reach a remote in words that say what to do. */
final class TransportFailures {
    private TransportFailures() {}

    static TeamException explain(Exception failure, String address) {
        List<Throwable> causes =
                Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause).toList();
        String detail = TeamException.rootCause(failure);
        return new TeamException(
                isLoginRefused(causes) ? TeamException.Reason.LOGIN : TeamException.Reason.OTHER,
                advice(causes, address) + " Your work is as it was.\n\nDetail: " + detail);
    }

    private static boolean isLoginRefused(List<Throwable> causes) {
        String text = causes.toString();
        return text.contains("not authorized") || text.contains("not permitted");
    }

    private static String advice(List<Throwable> causes, String address) {
        String text = causes.toString().toLowerCase(Locale.ROOT);
        if (text.contains("no space left") || text.contains("not enough space")) {
            return "A disk is full, here or at " + address + ". Free some space, then try again.";
        }
        if (causes.stream().anyMatch(NoRemoteRepositoryException.class::isInstance)) {
            return "There is no repository at "
                    + address
                    + ". Check the address, and that a shared folder is connected.";
        }
        if (causes.stream().anyMatch(SSLException.class::isInstance)) {
            return "The secure connection to "
                    + address
                    + " failed. If the server has a private"
                    + " certificate, add it to Java's trusted ones.";
        }
        if (text.contains("server key did not validate")) {
            return "The host key of "
                    + address
                    + " is not the one in .ssh/known_hosts."
                    + " Ask the server's administrator before you change that file.";
        }
        if (text.contains("no more authentication methods") || text.contains("cannot log in")) {
            return address
                    + " accepted none of your SSH keys. Add your public key to your"
                    + " account there.";
        }
        if (isLoginRefused(causes)) {
            return address.startsWith("http:")
                    ? address + " wants a login, which is sent over HTTPS only. Use https://."
                    : address
                            + " refused the login. Check that the token is valid and may read"
                            + " and write this repository.";
        }
        return "Cannot reach " + address + ". Check the address and the network, then try again.";
    }
}
