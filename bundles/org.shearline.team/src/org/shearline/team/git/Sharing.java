package org.shearline.team.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.util.FileUtils;

/** The two ways to start working together: share a folder, or clone one. */
public final class Sharing {
    private static final String BRANCH = "main";

    private Sharing() {}

    /**
     * Puts a folder under git if need be and points it at a remote. An address that names a new or
     * empty folder gets a repository made there. Nothing is committed or sent yet.
     */
    public static Workspace share(Path folder, String addressText, Access access)
            throws IOException {
        String address = Addresses.clean(addressText);
        Addresses.refuseWorkingCopy(address);
        Optional<Path> local = Addresses.folder(address);
        if (local.isPresent()) {
            prepareSharedFolder(local.get(), folder);
        }
        access.call(Git.lsRemoteRepository().setRemote(address), address);
        if (Workspace.find(folder).isEmpty()) {
            init(folder, false);
        }
        Workspace workspace = Workspace.find(folder).orElseThrow();
        try (Git git = workspace.open()) {
            Upstream.of(git.getRepository()).pointAt(address);
            GitSetup.writeRules(workspace.folder());
        }
        return workspace;
    }

    /** Copies a shared workspace into a new or empty folder. A failure leaves nothing behind. */
    public static Workspace cloneInto(Path folder, String addressText, Access access)
            throws IOException {
        String address = Addresses.clean(addressText);
        if (!isNewOrEmpty(folder)) {
            throw new TeamException(folder + " exists and is not empty. Choose another name.");
        }
        boolean existed = Files.exists(folder);
        init(folder, false);
        Workspace workspace = new Workspace(folder);
        try (Git git = workspace.open()) {
            GitSetup.ignoreLocally(git.getRepository());
            checkOutRemote(git, address, access);
        } catch (IOException e) {
            Path made = existed ? folder.resolve(Constants.DOT_GIT) : folder;
            FileUtils.delete(made.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
            throw e;
        }
        return workspace;
    }

    private static void checkOutRemote(Git git, String address, Access access) throws IOException {
        Repository repository = git.getRepository();
        Upstream.of(repository).pointAt(address);
        Optional<Ref> branch = defaultBranch(Upstream.of(repository).fetch(git, access));
        if (branch.isPresent()) {
            repository.updateRef(Constants.HEAD).link(branch.get().getName());
            Upstream.of(repository).pointAt(address);
            access.stopIfCancelled();
            Checkout.move(git, null, branch.get().getObjectId());
        }
    }

    /**
     * A remote made by hand may name a default branch that nobody has pushed: any other will do.
     */
    private static Optional<Ref> defaultBranch(FetchResult remote) {
        Ref head = remote.getAdvertisedRef(Constants.HEAD);
        String preferred =
                head != null && head.isSymbolic()
                        ? head.getTarget().getName()
                        : Constants.R_HEADS + BRANCH;
        return remote.getAdvertisedRefs().stream()
                .filter(ref -> ref.getName().startsWith(Constants.R_HEADS))
                .min(
                        Comparator.comparing((Ref ref) -> !preferred.equals(ref.getName()))
                                .thenComparing(Ref::getName));
    }

    private static void prepareSharedFolder(Path shared, Path own) throws IOException {
        if (shared.normalize().startsWith(own.toAbsolutePath().normalize())) {
            throw new TeamException("The shared folder must lie outside the project's own folder.");
        }
        // A missing parent is more likely a drive that is not connected than a folder to make.
        if (isNewOrEmpty(shared) && Files.isDirectory(shared.resolve("..").normalize())) {
            init(shared, true);
        }
    }

    private static void init(Path folder, boolean bare) throws TeamException {
        try {
            Git.init()
                    .setBare(bare)
                    .setInitialBranch(BRANCH)
                    .setDirectory(folder.toFile())
                    .call()
                    .close();
        } catch (GitAPIException | JGitInternalException e) {
            throw new TeamException(
                    "Cannot make a repository in " + folder + ": " + TeamException.rootCause(e));
        }
    }

    private static boolean isNewOrEmpty(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return !Files.exists(folder);
        }
        try (Stream<Path> content = Files.list(folder)) {
            return content.findAny().isEmpty();
        }
    }
}
