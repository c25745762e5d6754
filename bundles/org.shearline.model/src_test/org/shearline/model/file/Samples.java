package org.shearline.model.file;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.shearline.model.Project;
import org.shearline.model.check.Validator;

/** Small project files for tests. */
public final class Samples {
    private Samples() {}

    /** A file whose line 3 is the first line of the body. */
    public static String file(String body) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<shearline version=\"1\">\n"
                + body
                + "</shearline>\n";
    }

    public static Project read(String text) throws ProjectException {
        return Projects.read(text.getBytes(StandardCharsets.UTF_8), Path.of("p.shear"));
    }

    public static String text(Project project) {
        return new String(Projects.toBytes(project), StandardCharsets.UTF_8);
    }

    public static List<String> problems(Project project) {
        return Validator.check(project).stream().map(Problem::toString).toList();
    }

    public static void assertContains(String expected, Object actual) {
        assertTrue(
                String.valueOf(actual).contains(expected),
                () -> expected + " is not in: " + actual);
    }
}
