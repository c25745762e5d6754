package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Diff, merge, and plain git with the packaged product as its merge driver. */
class TeamCommandsTest {
    private static final String FILE = "my 'tools' #1.shear";
    private static final String BASE =
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <shearline version="1">

              <tool id="skiver">
                <name>Skiver</name>
                <rake>0</rake>
                <inclination>45</inclination>
              </tool>
            </shearline>
            """;

    @TempDir Path folder;

    @Test
    void diffSpeaksTheDomain() throws IOException {
        Path before = write("a.shear", BASE);
        Path after = write("b.shear", BASE.replace(">45<", ">50<"));

        assertEquals(
                "Tool Skiver: inclination 45° → 50°\n",
                Command.shearline("diff", before, after).run().exits(0).out());
        var json =
                Command.shearline("diff", before, after, "--format", "json").run().exits(0).json();
        assertEquals("50°", json.get(0).get("after").asText());
    }

    @Test
    void mergeLeavesOursAloneIfAVersionIsBrokenAndTakesAPreferredSide() throws IOException {
        Path base = write("base", BASE);
        String mine = BASE.replace(">45<", ">50<");
        Path ours = write("ours", mine);
        String other = BASE.replace(">45<", ">55<");

        Command.shearline("merge", base, ours, write("broken", "<shearline"))
                .run()
                .exits(2)
                .says("was not merged", "their version cannot be read");
        assertEquals(mine, Files.readString(ours));

        Command.shearline("merge", "--prefer", "theirs", base, ours, write("theirs", other))
                .run()
                .exits(0)
                .says("took theirs");
        assertEquals(other, Files.readString(ours));
    }

    @Test
    void saveThatRunsOutOfRoomLeavesTheOldFile() throws IOException {
        Path base = write("base", BASE);
        Path ours = write("ours", BASE);
        Path theirs = write("theirs", BASE.replace("Skiver", "x".repeat(4_000_000)));
        Command.shearline("diff", base, ours).run().exits(0); // fills the start-up cache first
        String limited = "ulimit -f 2000; exec \"$0\" merge \"$@\"";

        Command.of("sh", "-c", limited, Command.PRODUCT.resolve("shearline"), base, ours, theirs)
                .run()
                .exits(2)
                .says("Cannot save", "The file on disk is unchanged");

        assertEquals(BASE, Files.readString(ours));
    }

    @Test
    void plainGitMergesNeighbouringLinesAndReportsAConflictWithoutMarkers() throws IOException {
        git("init", "--initial-branch=main").exits(0);
        Command.shearline("git-setup").in(folder).run().exits(0);
        commit(BASE);
        git("switch", "-c", "colleague").exits(0);
        commit(BASE.replace(">45<", ">50<"));
        git("switch", "-c", "rival", "main").exits(0);
        commit(BASE.replace(">45<", ">55<").replace("Skiver", "Long skiver"));
        git("switch", "main").exits(0);
        commit(BASE.replace(">0<", ">5<"));
        String merged = BASE.replace(">45<", ">50<").replace(">0<", ">5<");

        git("merge", "--no-edit", "colleague").exits(0);
        assertEquals(merged, Files.readString(folder.resolve(FILE)));

        git("merge", "--no-edit", "rival")
                .exits(1)
                .says(FILE + ": conflict: Tool Skiver: inclination: was 45°; ours 50°; theirs 55°");
        assertEquals(
                merged.replace("Skiver", "Long skiver"), Files.readString(folder.resolve(FILE)));
    }

    @Test
    void oneConflictSettledTwoWaysIsAConflictAgain() throws IOException {
        git("init", "--initial-branch=main").exits(0);
        Command.shearline("git-setup").in(folder).run().exits(0);
        commit(BASE);
        git("switch", "-c", "colleague").exits(0);
        commit(BASE.replace(">45<", ">50<"));
        git("switch", "main").exits(0);
        commit(BASE.replace(">45<", ">55<"));
        git("tag", "mine").exits(0);
        git("merge", "--no-edit", "--strategy=ours", "colleague").exits(0);
        git("switch", "colleague").exits(0);
        git("merge", "--no-edit", "--strategy=ours", "mine").exits(0);

        git("merge", "--no-edit", "main").exits(1).says("was 45°; ours 50°; theirs 55°");
    }

    private void commit(String content) throws IOException {
        write(FILE, content);
        git("add", ".").exits(0);
        git("commit", "-m", "Work").exits(0);
    }

    private Outcome git(Object... arguments) {
        Command command = Command.of("git", arguments).in(folder).env("GIT_CONFIG_NOSYSTEM", 1);
        for (String role : List.of("GIT_AUTHOR", "GIT_COMMITTER")) {
            command.env(role + "_NAME", "Test").env(role + "_EMAIL", "test@example.org");
        }
        return command.run();
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
