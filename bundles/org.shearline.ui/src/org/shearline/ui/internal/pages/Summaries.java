package org.shearline.ui.internal.pages;

import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.shearline.api.Quantities;
import org.shearline.model.Calibration;
import org.shearline.model.Library;
import org.shearline.model.Study;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.Sentences;

/** One line about an element, for lists. */
public final class Summaries {
    private static final int MOST_VALUES = 5;

    private Summaries() {}

    /** Its first few values, or its solver, size or law. */
    public static String of(EObject element) {
        if (element instanceof Study study) {
            return Objects.toString(study.getSolver(), "");
        } else if (element instanceof TestSeries series) {
            return Sentences.count(series.getTests().size(), "test", "tests");
        } else if (element instanceof Calibration calibration) {
            return Objects.toString(calibration.getLaw(), "");
        } else if (element instanceof Library library) {
            return library.getContent() == null ? "not found" : Labels.name(library.getContent());
        }
        return Values.of(element).entrySet().stream()
                .limit(MOST_VALUES)
                .map(value -> state(value.getKey(), value.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String state(String key, Object value) {
        return Quantities.find(key)
                .map(Measure::of)
                .map(m -> (m.quantity().symbol() + " " + m.unit().append(m.show(value))).strip())
                .orElseGet(() -> key + " " + Values.text(value));
    }
}
