package org.shearline.ui.views.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.shearline.model.Calibration;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.Study;
import org.shearline.model.TestSeries;
import org.shearline.ui.views.analysis.Fits;

/** Decides what the views show: a study, or the calibration of a test series. */
final class Subjects {
    private Subjects() {}

    /** The studies, then the series that have forces to fit. */
    static List<NamedElement> of(Project project) {
        List<NamedElement> subjects = new ArrayList<>(project.getStudies());
        project.getSeries().stream().filter(Fits::suits).forEach(subjects::add);
        return subjects;
    }

    /** What to show for a selected element, staying with the shown subject where that fits. */
    static Optional<NamedElement> forSelection(
            Project project, EObject selected, Optional<NamedElement> shown) {
        List<NamedElement> subjects = of(project);
        EObject wanted = selected instanceof Calibration stored ? stored.getSeries() : selected;
        return subjects.stream()
                .filter(subject -> subject == wanted)
                .findFirst()
                .or(
                        () ->
                                Stream.concat(shown.stream(), subjects.stream())
                                        .filter(subject -> uses(subject, selected))
                                        .findFirst())
                .or(() -> shown)
                .or(() -> subjects.stream().findFirst());
    }

    /** The subject in the project as it is now; a reload gives it a new object. */
    static Optional<NamedElement> find(Project project, NamedElement subject) {
        return of(project).stream()
                .filter(
                        candidate ->
                                candidate == subject
                                        || subject.getId() != null
                                                && subject.getId().equals(candidate.getId()))
                .findFirst();
    }

    static boolean uses(NamedElement subject, EObject element) {
        TestSeries series =
                subject instanceof Study study ? study.getSeries() : (TestSeries) subject;
        return subject == element
                || subject.eCrossReferences().contains(element)
                || series != null
                        && series.getTests().stream()
                                .anyMatch(test -> test.getMaterial() == element);
    }
}
