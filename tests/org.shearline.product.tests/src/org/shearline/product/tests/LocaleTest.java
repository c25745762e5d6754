package org.shearline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The user's language changes no result and no file. */
class LocaleTest {
    @TempDir Path folder;

    @Test
    void germanRussianAndTurkishGiveTheSameBytes() throws IOException {
        List<String> english = results("en", "US");

        assertEquals(english, results("de", "DE"));
        assertEquals(english, results("ru", "RU"));
        assertEquals(english, results("tr", "TR"));
    }

    @Test
    void cyrillicPathsAndSymbolsSurviveTheCLocale() {
        Path examples = folder.resolve("Опыты #1 100%");

        Command.shearline("example", examples).env("LC_ALL", "C").run().exits(0).says("Опыты");

        assertTrue(Files.exists(examples.resolve("tour.shear")));
        Command.shearline("run", "tour.shear").in(examples).env("LC_ALL", "C").run().prints("γ");
    }

    private List<String> results(String language, String country) throws IOException {
        Path work = Files.createDirectory(folder.resolve(language));
        Files.writeString(work.resolve("tests.csv"), "INCLINATION;RAKE;Fc [kN]\n15,5;0;1,98\n");
        String options = "-Duser.language=" + language + " -Duser.country=" + country;
        List<String> results = new ArrayList<>();
        for (String call :
                List.of("run", "run --format JSON", "import tests.csv --into tests.shear")) {
            Command command = Command.shearline((Object[]) call.split(" ")).in(work);
            command.env("LC_ALL", language + "_" + country + ".UTF-8");
            results.add(command.env("SHEARLINE_OPTS", options).run().exits(0).out());
        }
        // New objects get random ids.
        results.add(Files.readString(work.resolve("tests.shear")).replaceAll("id=\"[^\"]*\"", ""));
        return results;
    }
}
