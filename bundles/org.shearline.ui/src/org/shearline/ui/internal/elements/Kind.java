package org.shearline.ui.internal.elements;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.shearline.model.ModelPackage;
import org.shearline.model.Project;
import org.shearline.model.content.Labels;
import org.shearline.model.content.References;
import org.shearline.model.file.Libraries;

/** The kinds of element at the top level of a project, in the order in which they are listed. */
public enum Kind {
    STUDY(
            ModelPackage.Literals.PROJECT__STUDIES,
            "Studies",
            "A study runs one solver on a material, a tool and a regime, or on measured tests."
                    + " The charts and results follow it as you type."),
    MATERIAL(
            ModelPackage.Literals.PROJECT__MATERIALS,
            "Materials",
            "A material holds the strength and the other constants of what is cut."),
    TOOL(
            ModelPackage.Literals.PROJECT__TOOLS,
            "Tools",
            "A tool holds the shape of the cutting edge and its angles."),
    REGIME(
            ModelPackage.Literals.PROJECT__REGIMES,
            "Regimes",
            "A regime holds the cutting speed and the size of the cut."),
    SERIES(
            ModelPackage.Literals.PROJECT__SERIES,
            "Test series",
            "A test series is a table of measured cuts. Type them in, paste them from a"
                    + " spreadsheet, or import a file."),
    CALIBRATION(
            ModelPackage.Literals.PROJECT__CALIBRATIONS,
            "Calibrations",
            "A calibration is a cutting law fitted to a test series. A turning study uses it to"
                    + " predict forces. To make one, select a test series and press Store in Project above the charts."),
    LIBRARY(
            ModelPackage.Literals.PROJECT__LIBRARIES,
            "Libraries",
            "A library is another file whose materials and tools your studies can use. A change"
                    + " there reaches every project that links it.");

    private final EReference feature;
    private final String plural;
    private final String explanation;

    Kind(EReference feature, String plural, String explanation) {
        this.feature = feature;
        this.plural = plural;
        this.explanation = explanation;
    }

    /** The kind of a class of top-level elements. */
    public static Kind of(EClass type) {
        return Arrays.stream(values()).filter(kind -> kind.type() == type).findAny().orElseThrow();
    }

    public EClass type() {
        return feature.getEReferenceType();
    }

    /** As inside a sentence: "test series". */
    public String noun() {
        return Labels.kind(type()).toLowerCase(Locale.ROOT);
    }

    public String plural() {
        return plural;
    }

    public String explanation() {
        return explanation;
    }

    /** The project's own elements of this kind, as a list of its own. */
    public List<EObject> in(Project project) {
        return References.targets(project, feature);
    }

    /** The project's own elements of this kind, then those of its libraries. */
    public List<EObject> availableTo(Project project) {
        return Libraries.withLibraries(project).stream().flatMap(p -> in(p).stream()).toList();
    }

    void add(Project project, EObject element) {
        References.put(project, feature, element);
    }
}
