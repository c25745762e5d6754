package org.shearline.model.content;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.CuttingTest;
import org.shearline.model.Element;
import org.shearline.model.Library;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;

/** Makes the ids of elements: readable, and unlikely to meet one made in another clone. */
public final class Ids {
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final String SUFFIX_CHARACTERS = "0123456789bcdfghjkmnpqrstvwxz";
    private static final int SUFFIX_LENGTH = 6;
    private static final int STEM_LENGTH = 32;
    private static final Pattern DERIVED_TEST_ID = Pattern.compile("test-[0-9a-f]{8}(-\\d+)?");

    private Ids() {}

    /** A new id such as {@code skiver-7kq2xd}. The random end keeps colleagues' additions apart. */
    public static String create(String name) {
        StringBuilder id = new StringBuilder(stem(name)).append('-');
        ThreadLocalRandom.current()
                .ints(SUFFIX_LENGTH, 0, SUFFIX_CHARACTERS.length())
                .forEach(index -> id.append(SUFFIX_CHARACTERS.charAt(index)));
        return id.toString();
    }

    /** A deep copy with new ids throughout. It refers to what the original refers to. */
    public static <T extends EObject> T copy(T original) {
        T copy = EcoreUtil.copy(original);
        if (copy instanceof Element element && !(copy instanceof Project)) {
            element.setId(create(nameOf(element)));
        }
        elements(copy).forEach(element -> element.setId(create(nameOf(element))));
        return copy;
    }

    /** Whether a file can hold this id: one word without {@code #}. */
    public static boolean isValid(String id) {
        return id != null
                && !id.isEmpty()
                && id.chars().noneMatch(c -> c == '#' || Character.isWhitespace(c));
    }

    /** Gives a new id to each element whose own is missing, invalid or taken. */
    public static void complete(Project project) {
        Set<String> taken = new HashSet<>();
        for (Element element : elements(project)) {
            while (!isValid(element.getId()) || !taken.add(element.getId())) {
                element.setId(create(nameOf(element)));
            }
        }
    }

    /** Gives ids to elements written by hand without one, the same ones at every reading. */
    public static void derive(Project project) {
        List<Element> elements = elements(project);
        Set<String> taken = new HashSet<>();
        elements.forEach(element -> taken.add(element.getId()));
        Map<String, Integer> uses = new HashMap<>();
        for (Element element : elements) {
            while (element.getId() == null) {
                String stem = derivedStem(element);
                int use = uses.merge(stem, 1, Integer::sum);
                String id = use == 1 ? stem : stem + "-" + use;
                if (taken.add(id)) {
                    element.setId(id);
                }
            }
        }
    }

    /** Whether a test's id has the form that {@link #derive} gives it. */
    public static boolean isDerived(CuttingTest test) {
        return test.getId() != null && DERIVED_TEST_ID.matcher(test.getId()).matches();
    }

    /** What tells a test from others, for want of a name: its values and material, sorted. */
    public static Set<String> facts(CuttingTest test) {
        Set<String> facts = new TreeSet<>();
        Values.of(test).forEach((key, value) -> facts.add(key + "=" + Values.text(value)));
        if (test.getMaterial() != null) {
            facts.add(test.getMaterial().getId());
        }
        return facts;
    }

    /** An id whose end depends on the content alone, so that it is the same in every clone. */
    public static String withFingerprint(String start, String content) {
        CRC32 sum = new CRC32();
        sum.update(content.getBytes(StandardCharsets.UTF_8));
        return start + "-" + HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** Every element inside the root, in the order of the file. */
    public static List<Element> elements(EObject root) {
        List<Element> elements = new ArrayList<>();
        for (EObject child : root.eContents()) {
            if (child instanceof Element element) {
                elements.add(element);
            }
            if (child instanceof TestSeries series) {
                elements.addAll(series.getTests());
            }
        }
        return elements;
    }

    /** A name as one lower-case word: "Steel 10" gives {@code steel-10}. */
    public static String stem(String name) {
        String lower = Objects.toString(name, "").toLowerCase(Locale.ROOT);
        int[] start = lower.codePoints().limit(STEM_LENGTH).toArray();
        String words = NOT_A_WORD.matcher(new String(start, 0, start.length)).replaceAll(" ");
        return words.isBlank() ? "item" : words.strip().replace(' ', '-');
    }

    /** The same for the name of a project file: "../Steels.shear" gives {@code steels}. */
    public static String stemOfFile(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return stem(name.strip().replaceFirst("\\.shear$", ""));
    }

    /** Never a position, which would pass to a neighbour when a test is added or deleted. */
    private static String derivedStem(Element element) {
        if (element instanceof CuttingTest test && test.eContainer() instanceof TestSeries series) {
            return withFingerprint("test", series.getId() + facts(test));
        }
        if (element instanceof Library library && library.getPath() != null) {
            return stemOfFile(library.getPath());
        }
        return stem(nameOf(element));
    }

    private static String nameOf(Element element) {
        if (element instanceof NamedElement named && named.getName() != null) {
            return named.getName();
        }
        return element instanceof CuttingTest ? "test" : Labels.kind(element.eClass());
    }
}
