package org.shearline.team.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shearline.team.git.Colleague.TOUR;
import static org.shearline.team.merge.Edits.straight;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.transport.RefSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shearline.team.merge.Side;

class TwoClonesTest extends TwoClones {
    @Test
    void editsMadeAtOnceReachBoth() throws IOException {
        first.edit(TOUR, p -> straight(p).setInclination(50));
        first.edit(LIBRARY, p -> p.getMaterials().get(1).setShearStrength(760));
        second.edit(TOUR, p -> straight(p).setRake(5));
        assertEquals(
                "[Tool Straight: rake 0° → 5°]",
                second.workspace().changes().get(0).details().toString());
        first.publish();
        second.commit();

        TeamException rejected =
                second.fails("pull, then push", () -> second.workspace().push(second.access()));
        assertEquals(TeamException.Reason.BEHIND, rejected.reason());
        assertEquals(2, second.pull().size());
        assertEquals(2, second.workspace().unpushed());
        assertTrue(second.workspace().push(second.access()));
        first.pull();

        for (Colleague each : List.of(first, second)) {
            assertEquals(50, straight(each.load(TOUR)).getInclination());
            assertEquals(5, straight(each.load(TOUR)).getRake());
            assertEquals(
                    760,
                    each.load(USER).getStudies().get(2).getMaterials().get(0).getShearStrength());
            assertEquals(List.of(), each.workspace().changes());
            assertEquals(List.of(), each.pull());
            assertEquals(4, each.workspace().history().size());
            assertEquals(0, each.workspace().unpushed());
        }
    }

    @Test
    void conflictChangesNothingUntilItIsSettled() throws IOException {
        first.edit(TOUR, p -> straight(p).setInclination(50));
        first.publish();
        second.edit(TOUR, p -> straight(p).setInclination(55));
        second.fails("uncommitted work: tour.shear", second::pull);
        second.commit();
        second.fails("Cancelled", second::pull);
        assertEquals(
                List.of("tour.shear: Tool Straight: inclination: was 45°; ours 55°; theirs 50°"),
                second.asked);

        second.side = Side.THEIRS;
        second.pull();

        assertEquals(50, straight(second.load(TOUR)).getInclination());
        Revision merge = second.workspace().history().get(0);
        assertTrue(merge.message().contains("chose 50° over 55°"), merge.message());
        assertEquals(
                "[Tool Straight: inclination 55° → 50°]",
                second.workspace().changesIn(merge).get(0).details().toString());
    }

    @Test
    void historiesMergedCrosswiseKeepLaterReversals() throws Exception {
        first.edit(TOUR, p -> straight(p).setRake(1));
        first.commit();
        second.edit(TOUR, p -> straight(p).setInclination(50));
        second.publish();
        try (Git git = first.workspace().open()) {
            git.push().setRefSpecs(new RefSpec("main:refs/heads/side")).call();
        }
        first.pull();
        first.edit(TOUR, p -> straight(p).setRake(0));
        first.publish();
        follow(second, "side");
        second.edit(TOUR, p -> straight(p).setInclination(45));
        second.commit();

        follow(second, "main");

        assertEquals(0, straight(second.load(TOUR)).getRake());
        assertEquals(45, straight(second.load(TOUR)).getInclination());
    }

    @Test
    void otherFilesMergeByLineOrAsAWhole() throws IOException {
        Files.writeString(first.folder.resolve("notes.txt"), "a\nb\nc\nd\n");
        first.publish();
        second.pull();
        Files.writeString(first.folder.resolve("notes.txt"), "A\nb\nc\nd\n");
        first.write("data.csv", "1\n");
        first.write("photo.png", "\0 theirs");
        first.publish();
        Files.writeString(second.folder.resolve("notes.txt"), "a\nb\nc\nD\n");
        Files.writeString(second.folder.resolve("data.csv"), "2\n");
        second.write("photo.png", "\0 mine");
        second.fails("data.csv, notes.txt", second::pull);
        second.commit();

        second.side = Side.OURS;
        second.pull();

        assertEquals(
                List.of(
                        "data.csv: line 1: ours 2; theirs 1",
                        "File photo.png: ours your whole file; theirs their whole file"),
                second.asked);
        assertEquals(
                List.of("A", "b", "c", "D"),
                Files.readAllLines(second.folder.resolve("notes.txt")));
        assertEquals(List.of("2"), Files.readAllLines(second.folder.resolve("data.csv")));
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void conflictInATextFileLeavesItsOtherEditsMerged(Side side) throws IOException {
        first.write("notes.txt", "a\r\nb\r\nc\r\nd\r\ne");
        first.publish();
        second.pull();
        first.write("notes.txt", "A\r\nb\r\nd\r\ne");
        first.publish();
        second.write("notes.txt", "a\r\nb\r\nC\r\nd\r\nE");
        second.commit();

        second.side = side;
        second.pull();

        assertEquals(List.of("notes.txt: line 3: ours C; theirs (no lines)"), second.asked);
        assertEquals(
                side == Side.OURS ? "A\r\nb\r\nC\r\nd\r\nE" : "A\r\nb\r\nd\r\nE",
                Files.readString(second.folder.resolve("notes.txt")));
    }

    @Test
    void failedPullsLeaveTheWorkAsItWas() throws IOException {
        first.edit(TOUR, p -> straight(p).setRake(1));
        Files.writeString(first.folder.resolve("new.txt"), "new");
        first.publish();
        second.edit(LIBRARY, p -> p.setName("Not committed"));

        second.cancels = true;
        second.fails("Cancelled", second::pull);
        second.cancels = false;
        Path lock = Files.createFile(second.folder.resolve(".git/refs/heads/main.lock"));
        second.fails("could not be updated", second::pull);
        Files.delete(lock);
        Files.move(root.resolve("shared #2"), root.resolve("away"));
        second.fails("There is no repository at", second::pull);
        Files.move(root.resolve("away"), root.resolve("shared #2"));

        second.pull();
        assertEquals(1, straight(second.load(TOUR)).getRake());
        assertEquals("Not committed", second.load(LIBRARY).getName());
    }

    @Test
    void newerFormatOnTheOtherSideStopsTheMerge() throws IOException {
        Files.writeString(first.folder.resolve(TOUR), "<shearline version=\"2\"/>");
        first.publish();
        second.edit(TOUR, p -> straight(p).setRake(1));
        second.commit();

        second.fails("format version 2", second::pull);
    }

    @Test
    void onlyTheChosenFilesAreCommitted() throws IOException {
        first.edit(TOUR, p -> p.setName("A"));
        first.edit(LIBRARY, p -> p.setName("B"));

        first.workspace().commit(List.of(TOUR), "One file", new Author("first", ""));

        assertEquals(
                List.of(LIBRARY),
                first.workspace().changes().stream().map(FileChange::path).toList());
    }

    @Test
    void workingCopyTakesNoPush() throws IOException {
        second.fails(
                "working copy",
                () -> Sharing.share(second.folder, first.folder.toString(), second.access()));
    }

    @Test
    void cloneTakesTheRemotesDefaultBranch() throws Exception {
        first.edit(TOUR, p -> p.setName("On trunk"));
        first.commit();
        Path shared = root.resolve("shared #2");
        try (Git git = first.workspace().open();
                Git remote = Git.open(shared.toFile())) {
            git.push().setRefSpecs(new RefSpec("main:refs/heads/trunk")).call();
            remote.getRepository().updateRef("HEAD").link("refs/heads/trunk");
        }
        Colleague third = new Colleague(root, "third");

        third.cloneFrom(shared.toString());

        assertEquals("On trunk", third.load(TOUR).getName());
    }

    @ParameterizedTest
    @CsvSource({"data, data/mine.csv", "data/theirs.csv, data"})
    void uncommittedFileIsNotReplacedByAFolderOrTheReverse(String theirs, String mine)
            throws IOException {
        first.write(theirs, "theirs");
        first.publish();
        second.write(mine, "mine");

        second.fails("uncommitted work: " + mine, second::pull);
    }

    private static void follow(Colleague colleague, String branch) throws IOException {
        try (Git git = colleague.workspace().open()) {
            git.getRepository()
                    .getConfig()
                    .setString("branch", "main", "merge", "refs/heads/" + branch);
            git.getRepository().getConfig().save();
        }
        colleague.pull();
    }
}
