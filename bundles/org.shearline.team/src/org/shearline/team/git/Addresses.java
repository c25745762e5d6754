package org.shearline.team.git;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.RepositoryCache;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;

/** Checks the address of a remote: an HTTPS or SSH URL, or the full path of a folder. */
public final class Addresses {
    private static final Pattern PASSWORD = Pattern.compile("^\\w+://[^/@]*:[^/]*@");
    private static final Set<String> SCHEMES = Set.of("https", "http", "ssh", "file");

    private Addresses() {}

    /** Why the text cannot be used as an address, if it cannot. */
    public static Optional<String> problemWith(String text) {
        if (PASSWORD.matcher(text.strip()).find()) {
            return Optional.of(
                    "Leave the password or token out of the address, which is stored in the"
                            + " workspace. You will be asked for it.");
        }
        try {
            URIish uri = new URIish(text.strip());
            if (uri.getScheme() != null && !SCHEMES.contains(uri.getScheme())) {
                return Optional.of("Use an https:// or ssh:// address, or a folder.");
            }
            boolean relative = uri.getHost() == null && !new File(uri.getPath()).isAbsolute();
            return relative && uri.getScheme() == null
                    ? Optional.of("Give a URL, or the full path of a folder.")
                    : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.of("Give a URL, or the full path of a folder.");
        }
    }

    /** A name for the folder of a clone, such as "lab" for {@code https://host/lab.git}. */
    public static String folderName(String address) {
        String bare = address.strip().replaceFirst("[/\\\\]*(\\.git)?[/\\\\]*$", "");
        return bare.replaceFirst("^.*[/\\\\:]", "");
    }

    /** The address as it may be stored. Some hosts put a token in place of the user's name. */
    static String clean(String text) throws TeamException {
        Optional<String> problem = problemWith(text);
        if (problem.isPresent()) {
            throw new TeamException(problem.get());
        }
        return TeamException.withoutLogin(text.strip());
    }

    /** The folder that an address names, unless it names a server. */
    static Optional<Path> folder(String address) {
        try {
            URIish uri = new URIish(address);
            return uri.getHost() == null ? Optional.of(Path.of(uri.getPath())) : Optional.empty();
        } catch (URISyntaxException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A push into someone's working copy would make their next commit undo it. */
    static void refuseWorkingCopy(String address) throws TeamException {
        if (folder(address)
                .map(folder -> folder.resolve(Constants.DOT_GIT).toFile())
                .filter(git -> RepositoryCache.FileKey.isGitRepository(git, FS.DETECTED))
                .isPresent()) {
            throw new TeamException(
                    address
                            + " is somebody's working copy, which cannot take a push. Share to"
                            + " an empty folder instead, and let everyone clone that.");
        }
    }
}
