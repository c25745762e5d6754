package org.shearline.team.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.Repository;
import org.shearline.model.Project;
import org.shearline.model.file.Format;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.team.merge.Choices;
import org.shearline.team.merge.Conflict;
import org.shearline.team.merge.ProjectMerge;
import org.shearline.team.merge.Side;

/** Merges one file: a project on the model, other text by line, and anything else as a whole. */
final class FileMerge {
    private final Repository repository;
    private final Choices choices;
    private final List<Conflict> conflicts = new ArrayList<>();

    /** The three versions of a file; one is null where that version lacks it. */
    record Versions(String path, Blob base, Blob ours, Blob theirs) {}

    FileMerge(Repository repository, Choices choices) {
        this.repository = repository;
        this.choices = choices;
    }

    /** The conflicts met so far for which no side was chosen. */
    List<Conflict> conflicts() {
        return conflicts;
    }

    /**
     * The merged file, or nothing if it is deleted.
     *
     * @param needed who newly refers to an element of the file by id, or to all of it under ""
     */
    Optional<Blob> merge(Versions file, Map<String, String> needed) throws IOException {
        if (Objects.equals(file.ours(), file.theirs())) {
            return Optional.ofNullable(file.ours());
        }
        if (needed.isEmpty() && Objects.equals(file.base(), file.theirs())) {
            return Optional.ofNullable(file.ours());
        }
        if (needed.isEmpty() && Objects.equals(file.base(), file.ours())) {
            return Optional.ofNullable(file.theirs());
        }
        if (file.ours() == null || file.theirs() == null) {
            String kept =
                    needed.isEmpty() ? "kept, with changes" : "kept: now used by " + needed.get("");
            String deleted = needed.isEmpty() ? "deleted" : "deleted, with the references to it";
            return chooseWhole(
                    file,
                    file.ours() == null ? deleted : kept,
                    file.ours() == null ? kept : deleted);
        }
        Optional<byte[]> merged = mergeContent(file, needed);
        if (merged.isEmpty()) {
            return chooseWhole(file, "your whole file", "their whole file");
        }
        boolean sameMode = file.base() != null && file.base().mode().equals(file.ours().mode());
        FileMode mode = sameMode ? file.theirs().mode() : file.ours().mode();
        return Optional.of(Blob.store(repository, merged.get(), mode));
    }

    private Optional<byte[]> mergeContent(Versions file, Map<String, String> needed)
            throws IOException {
        if (!Stream.of(file.base(), file.ours(), file.theirs())
                .allMatch(blob -> blob == null || blob.isFile())) {
            return Optional.empty();
        }
        return Blob.isProject(file.path())
                ? Optional.of(mergeProject(file, needed))
                : mergeText(file);
    }

    private byte[] mergeProject(Versions file, Map<String, String> needed) throws IOException {
        String path = file.path();
        ProjectMerge merge =
                new ProjectMerge(
                        readableBase(file),
                        read(path, file.ours(), "Your version", "Mend and commit it"),
                        read(
                                path,
                                file.theirs(),
                                "Your colleagues' version",
                                "Once that is settled"));
        ProjectMerge.Outcome outcome =
                merge.merge(conflict -> choices.of(conflict.inFile(path)), needed);
        outcome.conflicts().forEach(conflict -> conflicts.add(conflict.inFile(path)));
        return Projects.toBytes(outcome.project());
    }

    /** Nobody can mend the past; without it, every difference is put to the user. */
    private Project readableBase(Versions file) throws IOException {
        try {
            return Blob.project(repository, file.path(), file.base());
        } catch (ProjectException e) {
            return Projects.create(null);
        }
    }

    private Project read(String path, Blob blob, String whose, String remedy) throws IOException {
        try {
            return Blob.project(repository, path, blob);
        } catch (ProjectException e) {
            throw new TeamException(
                    whose
                            + " of a project cannot be read, so nothing was changed.\n\n"
                            + e.getMessage()
                            + "\n\n"
                            + remedy
                            + ", pull again.");
        }
    }

    private Optional<byte[]> mergeText(Versions file) throws IOException {
        List<RawText> texts = new ArrayList<>();
        for (Blob blob : Arrays.asList(file.base(), file.ours(), file.theirs())) {
            byte[] bytes = blob == null ? new byte[0] : blob.bytes(repository);
            if (bytes.length > Format.MAX_BYTES || RawText.isBinary(bytes)) {
                return Optional.empty();
            }
            texts.add(new RawText(bytes));
        }
        TextMerge merge = new TextMerge(texts.get(0), texts.get(1), texts.get(2));
        return Optional.of(merge.merge(conflict -> ask(conflict.inFile(file.path()), Side.OURS)));
    }

    private Side ask(Conflict conflict, Side meanwhile) {
        Optional<Side> choice = choices.of(conflict);
        if (choice.isEmpty()) {
            conflicts.add(conflict);
        }
        return choice.orElse(meanwhile);
    }

    private Optional<Blob> chooseWhole(Versions file, String ours, String theirs) {
        Conflict conflict = new Conflict(file.path(), "File " + file.path(), "", ours, theirs);
        Side side = ask(conflict, file.ours() == null ? Side.THEIRS : Side.OURS);
        return Optional.ofNullable(side == Side.OURS ? file.ours() : file.theirs());
    }
}
