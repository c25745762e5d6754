package org.shearline.team.git;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.shearline.model.file.SafeFiles;

/** Prepares a repository for project files: line ends, ignored files and the merge driver. */
public final class GitSetup {
    private static final String DRIVER = "shearline";
    private static final String BASE_DRIVER = DRIVER + "-base";
    private static final String FILES = " -- %O %A %B";
    private static final String ATTRIBUTES = "*.shear text eol=lf merge=" + DRIVER;
    private static final List<String> IGNORED =
            List.of(".project", ".settings/", ".shearline-*.tmp");

    private GitSetup() {}

    /**
     * Makes plain git merge project files with Shearline in the repository that holds the folder.
     *
     * @param launcher the command that starts Shearline
     * @return the top folder of the repository
     */
    public static Path installDriver(Path folder, String launcher) throws IOException {
        FileRepositoryBuilder builder =
                new FileRepositoryBuilder().findGitDir(folder.toAbsolutePath().toFile());
        if (builder.getGitDir() == null || !Files.isDirectory(folder)) {
            throw new TeamException(folder.toAbsolutePath() + " is not in a git repository");
        }
        try (Repository repository = builder.build()) {
            if (repository.isBare()) {
                throw new TeamException(folder + " is a bare repository; run this in a clone");
            }
            StoredConfig config = repository.getConfig();
            config.setString("merge", DRIVER, "name", "Shearline three-way merge by id");
            String merge = quote(launcher) + " merge --name=%P";
            config.setString("merge", DRIVER, "driver", merge + FILES);
            config.setString("merge", DRIVER, "recursive", BASE_DRIVER);
            config.setString("merge", BASE_DRIVER, "driver", merge + " --common-base" + FILES);
            config.save();
            Path top = repository.getWorkTree().toPath();
            addLines(top.resolve(Constants.DOT_GIT_ATTRIBUTES), List.of(ATTRIBUTES));
            return top;
        }
    }

    static void writeRules(Path top) throws IOException {
        addLines(top.resolve(Constants.DOT_GIT_ATTRIBUTES), List.of(ATTRIBUTES));
        addLines(top.resolve(Constants.DOT_GIT_IGNORE), IGNORED);
    }

    /** Keeps the workbench's own files out of a clone without changing anything that is shared. */
    static void ignoreLocally(Repository repository) throws IOException {
        Path info = Files.createDirectories(repository.getDirectory().toPath().resolve("info"));
        addLines(info.resolve("exclude"), IGNORED);
    }

    /** Git expands percent signs and then hands the line to a POSIX shell, on Windows too. */
    private static String quote(String launcher) {
        String path = launcher.replace(File.separatorChar, '/');
        return "'" + path.replace("'", "'\\''").replace("%", "%%") + "'";
    }

    private static void addLines(Path file, List<String> lines) throws IOException {
        // Latin-1 maps bytes one to one, so what the file holds already is kept in any encoding.
        String old = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        List<String> missing = new ArrayList<>(lines);
        old.lines().map(String::strip).forEach(missing::remove);
        if (!missing.isEmpty()) {
            String start = old.isEmpty() || old.endsWith("\n") ? old : old + "\n";
            String text = start + String.join("\n", missing) + "\n";
            SafeFiles.write(file, text.getBytes(StandardCharsets.ISO_8859_1));
        }
    }
}
