package org.shearline.ui.team;

import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.shearline.team.git.Prompts;

/** Asks for a token or a passphrase, which is hidden as it is typed. */
final class SecretDialog extends TeamDialog {
    private final String explanation;
    private final boolean withUser;
    private Text user;
    private Text secret;
    private Prompts.Login answer;

    private SecretDialog(Shell parent, String title, String explanation, boolean withUser) {
        super(parent, title, 2);
        this.explanation = explanation;
        this.withUser = withUser;
    }

    static Optional<Prompts.Login> askLogin(Shell parent, String server, boolean refused) {
        String start = server + (refused ? " refused that login." : " wants a login.");
        String explanation = start + " The token is kept in memory until Shearline closes.";
        return new SecretDialog(parent, "Log In", explanation, true).ask();
    }

    static Optional<String> askPassphrase(Shell parent, String keyFile, boolean refused) {
        String start = refused ? "That passphrase does not unlock " : "Give the passphrase of ";
        String explanation = start + keyFile + ". It is kept in memory until Shearline closes.";
        return new SecretDialog(parent, "SSH Key", explanation, false)
                .ask()
                .map(Prompts.Login::token);
    }

    private Optional<Prompts.Login> ask() {
        open();
        return Optional.ofNullable(answer);
    }

    @Override
    void createBody(Composite body) {
        setTitle(withUser ? "Log in with an access token" : "Unlock your SSH key");
        setMessage(explanation);
        if (withUser) {
            user = Controls.field(body, "&User name:", SWT.SINGLE);
            user.addModifyListener(event -> update());
        }
        secret = Controls.field(body, withUser ? "&Token:" : "&Passphrase:", SWT.PASSWORD);
        secret.addModifyListener(event -> update());
    }

    @Override
    void update() {
        boolean named = user == null || !user.getText().isBlank();
        getButton(IDialogConstants.OK_ID).setEnabled(named && secret.getCharCount() > 0);
    }

    @Override
    protected void okPressed() {
        answer =
                user == null
                        ? new Prompts.Login("", secret.getText())
                        : new Prompts.Login(user.getText().strip(), secret.getText().strip());
        super.okPressed();
    }
}
