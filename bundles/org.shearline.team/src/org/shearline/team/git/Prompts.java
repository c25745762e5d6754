package org.shearline.team.git;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.Side;

/** What an operation may have to ask the user. It is called on the operation's own thread. */
public interface Prompts {
    /** A user name and an access token, which are held in memory only. */
    record Login(String user, String token) {
        @Override
        public String toString() {
            return user;
        }
    }

    /**
     * The login for an HTTPS server; empty to cancel.
     *
     * @param refused whether the server has just refused the last answer
     */
    Optional<Login> login(String server, boolean refused);

    /**
     * The passphrase of an SSH key; empty to cancel.
     *
     * @param refused whether the last answer has just failed to unlock it
     */
    Optional<String> passphrase(String keyFile, boolean refused);

    /** Answers SSH's question about a host key that it has not seen before. */
    boolean confirm(String question);

    /** A side for every one of the conflicts, by id; empty to cancel. */
    Optional<Map<String, Side>> settle(List<Conflict> conflicts);
}
