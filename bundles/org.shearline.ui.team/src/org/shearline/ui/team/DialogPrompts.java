package org.shearline.ui.team;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shearline.team.git.Prompts;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.Side;

/** Asks a running operation's questions in dialogs. Secrets are kept until the workbench closes. */
final class DialogPrompts implements Prompts {
    private static final Map<String, Login> LOGINS = new ConcurrentHashMap<>();
    private static final Map<String, String> PASSPHRASES = new ConcurrentHashMap<>();

    private final Display display;
    private final Supplier<Shell> parent;

    DialogPrompts(Display display, Supplier<Shell> parent) {
        this.display = display;
        this.parent = parent;
    }

    @Override
    public Optional<Login> login(String server, boolean refused) {
        return recall(
                LOGINS,
                server,
                refused,
                () -> SecretDialog.askLogin(parent.get(), server, refused));
    }

    /** Forgets the tokens, so that one without the right to write is not offered again. */
    static void forgetLogins() {
        LOGINS.clear();
    }

    @Override
    public Optional<String> passphrase(String keyFile, boolean refused) {
        return recall(
                PASSPHRASES,
                keyFile,
                refused,
                () -> SecretDialog.askPassphrase(parent.get(), keyFile, refused));
    }

    @Override
    public boolean confirm(String question) {
        return display.syncCall(
                () -> MessageDialog.openQuestion(parent.get(), "SSH", Controls.literal(question)));
    }

    @Override
    public Optional<Map<String, Side>> settle(List<Conflict> conflicts) {
        return display.syncCall(() -> new ConflictDialog(parent.get(), conflicts).ask());
    }

    private <T> Optional<T> recall(
            Map<String, T> known, String key, boolean refused, Supplier<Optional<T>> dialog) {
        if (refused) {
            known.remove(key);
        }
        if (!known.containsKey(key)) {
            display.syncCall(dialog::get).ifPresent(secret -> known.put(key, secret));
        }
        return Optional.ofNullable(known.get(key));
    }
}
