package org.shearline.model.content;

import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.shearline.model.CuttingTest;
import org.shearline.model.Element;
import org.shearline.model.Keyed;
import org.shearline.model.Library;
import org.shearline.model.ModelPackage;
import org.shearline.model.NamedElement;
import org.shearline.model.TestSeries;

/** Names the parts of a project as messages and lists show them. */
public final class Labels {
    private Labels() {}

    /** The kind and name of a part, such as "Tool Skiver" or "Test 3 of Dry turning". */
    public static String of(EObject part) {
        if (part instanceof CuttingTest && part.eContainer() instanceof TestSeries series) {
            return ofTest(series, series.getTests().indexOf(part));
        }
        return (kind(part.eClass()) + " " + name(part)).strip();
    }

    /** The label of the test at an index, for callers that walk a long series. */
    public static String ofTest(TestSeries series, int index) {
        return "Test " + (index + 1) + " of " + name(series);
    }

    /** What users call a class, such as "Test series". */
    public static String kind(EClass type) {
        return switch (type.getClassifierID()) {
            case ModelPackage.TEST_SERIES -> "Test series";
            case ModelPackage.CUTTING_TEST -> "Test";
            default -> type.getName();
        };
    }

    /** The name of a part, or failing that its path, key or id. */
    public static String name(EObject part) {
        if (part instanceof NamedElement named && isGiven(named.getName())) {
            return named.getName();
        }
        if (part instanceof Library library && isGiven(library.getPath())) {
            return library.getPath();
        }
        if (part instanceof Keyed keyed) {
            return Objects.toString(keyed.getKey(), "");
        }
        return part instanceof Element element ? Objects.toString(element.getId(), "") : "";
    }

    private static boolean isGiven(String text) {
        return text != null && !text.isBlank();
    }
}
