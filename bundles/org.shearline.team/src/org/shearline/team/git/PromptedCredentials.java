package org.shearline.team.git;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.URIish;

/** Hands JGit's requests for secrets to the user. A token goes over HTTPS only. */
final class PromptedCredentials extends CredentialsProvider {
    private final Prompts prompts;
    private final Set<String> askedFor = new HashSet<>();
    private boolean declined;

    PromptedCredentials(Prompts prompts) {
        this.prompts = prompts;
    }

    /** Whether the user turned a question down. */
    boolean wasDeclined() {
        return declined;
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    /**
     * JGit asks several questions at once only to override a bad certificate or a changed host key.
     * Neither is offered.
     */
    @Override
    public boolean supports(CredentialItem... items) {
        long questions =
                Stream.of(items).filter(CredentialItem.YesNoType.class::isInstance).count();
        return questions <= 1;
    }

    @Override
    public boolean get(URIish uri, CredentialItem... items) {
        if ("http".equalsIgnoreCase(uri.getScheme()) || !supports(items)) {
            return false;
        }
        boolean answered =
                "https".equalsIgnoreCase(uri.getScheme())
                        ? logIn(uri, items)
                        : answerSsh(uri, items);
        declined |= !answered;
        return answered;
    }

    private boolean logIn(URIish uri, CredentialItem... items) {
        String server = uri.getHost() + (uri.getPort() > 0 ? ":" + uri.getPort() : "");
        Optional<Prompts.Login> login = prompts.login(server, !askedFor.add(server));
        for (CredentialItem item : items) {
            if (item instanceof CredentialItem.Username user) {
                login.map(Prompts.Login::user).ifPresent(user::setValue);
            } else if (item instanceof CredentialItem.Password password) {
                login.map(given -> given.token().toCharArray()).ifPresent(password::setValue);
            }
        }
        return login.isPresent();
    }

    private boolean answerSsh(URIish subject, CredentialItem... items) {
        String question =
                Stream.of(items)
                        .map(CredentialItem::getPromptText)
                        .collect(Collectors.joining("\n"));
        for (CredentialItem item : items) {
            if (item instanceof CredentialItem.YesNoType choice) {
                choice.setValue(prompts.confirm(question));
                return choice.getValue();
            }
            if (item instanceof CredentialItem.Password password) {
                String key = subject.getPath();
                Optional<String> passphrase = prompts.passphrase(key, !askedFor.add(key));
                passphrase.map(String::toCharArray).ifPresent(password::setValue);
                return passphrase.isPresent();
            }
        }
        return true;
    }
}
