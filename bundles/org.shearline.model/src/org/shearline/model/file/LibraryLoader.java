package org.shearline.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.model.Library;
import org.shearline.model.Project;

/** Loads the libraries of one project and theirs in turn, each file once. */
final class LibraryLoader {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_FILES = 200;
    private static final long MAX_TOTAL_BYTES = 2L * Format.MAX_BYTES;

    private final Map<Path, Project> loaded = new HashMap<>();
    private final List<Path> chain = new ArrayList<>();
    private int files;
    private long totalBytes;
    private int totalTags;

    void link(Project project) {
        ProjectResource resource = ProjectResource.of(project);
        ReferenceNames former = new ReferenceNames(project);
        resource.libraryFailures().clear();
        chain.add(resource.path() == null ? null : Libraries.real(resource.path()));
        for (Library library : project.getLibraries()) {
            try {
                library.setContent(load(Libraries.locate(project, library.getPath())));
            } catch (IOException e) {
                library.setContent(null);
                resource.libraryFailures().put(library, e.getMessage());
            }
        }
        chain.remove(chain.size() - 1);
        ReferenceNames names = new ReferenceNames(project);
        names.rememberPrefixes();
        names.resolve(former);
    }

    private Project load(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(
                    "there is no file " + file + "; if the library has moved, correct its path");
        }
        Path real = Libraries.real(file);
        if (chain.contains(real)) {
            throw new IOException("circular libraries: " + circle(real));
        }
        if (!loaded.containsKey(real)) {
            checkLimits(real);
            Project content = ProjectReader.read(Projects.bytesOf(file), file);
            totalTags += ProjectResource.of(content).tags();
            checkTags();
            link(content);
            loaded.put(real, content);
        }
        return loaded.get(real);
    }

    private void checkLimits(Path file) throws IOException {
        totalBytes += Files.size(file);
        files++;
        if (chain.size() > MAX_DEPTH) {
            throw new IOException("libraries nest deeper than the limit of " + MAX_DEPTH);
        }
        if (files > MAX_FILES || totalBytes > MAX_TOTAL_BYTES) {
            throw new IOException(
                    "the libraries pass the limit of "
                            + MAX_FILES
                            + " files or "
                            + (MAX_TOTAL_BYTES >> 20)
                            + " MiB in all");
        }
        checkTags();
    }

    private void checkTags() throws IOException {
        if (totalTags > Format.MAX_TAGS) {
            throw new IOException(
                    "the libraries pass the limit of "
                            + Format.MAX_TAGS
                            + " elements and values in all");
        }
    }

    private String circle(Path start) {
        return Stream.concat(chain.stream().skip(chain.indexOf(start)), Stream.of(start))
                .map(path -> String.valueOf(path.getFileName()))
                .collect(Collectors.joining(" uses "));
    }
}
