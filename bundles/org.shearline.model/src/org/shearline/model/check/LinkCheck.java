package org.shearline.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.shearline.model.Library;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Project;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;
import org.shearline.model.content.References;
import org.shearline.model.file.Format;
import org.shearline.model.file.Libraries;
import org.shearline.model.file.Location;
import org.shearline.model.file.Problem;
import org.shearline.model.file.Projects;
import org.shearline.model.file.ReferenceNames;

/** Reports missing, broken and circular libraries, and references that lead nowhere. */
final class LinkCheck {
    private LinkCheck() {}

    static void check(Project project, List<Problem> problems) {
        project.getLibraries().forEach(library -> checkLibrary(library, problems));
        ReferenceNames names = new ReferenceNames(project);
        Set<String> missing =
                project.getLibraries().stream()
                        .filter(library -> library.getContent() == null)
                        .map(Library::getId)
                        .collect(Collectors.toSet());
        Set<String> reported = new HashSet<>();
        for (Setting setting : References.in(project)) {
            EStructuralFeature reference = setting.getEStructuralFeature();
            for (EObject target : References.targets(setting)) {
                String name = names.of(target);
                boolean lost =
                        target.eIsProxy()
                                || Projects.of(target) != project
                                        && names.find(reference, name).isEmpty();
                if (lost
                        && problems.size() < Validator.MAX_PROBLEMS
                        && isFirstOfItsSeries(setting.getEObject(), name, reported)) {
                    problems.add(dangling(setting, name, missing));
                }
            }
        }
    }

    /** A thousand tests of one lost material are one problem. */
    private static boolean isFirstOfItsSeries(EObject owner, String name, Set<String> reported) {
        return !(owner.eContainer() instanceof TestSeries series)
                || reported.add(series.getId() + " " + name);
    }

    private static Problem dangling(Setting setting, String name, Set<String> missingLibraries) {
        EObject owner = setting.getEObject();
        EStructuralFeature reference = setting.getEStructuralFeature();
        String cause = "which is not in this project";
        if (name.contains("#")) {
            cause =
                    missingLibraries.contains(name.substring(0, name.indexOf('#')))
                            ? "whose library could not be loaded"
                            : "which is in none of this project's libraries";
        }
        return new Problem(
                Problem.Severity.ERROR,
                Location.ofReference(owner, reference, name),
                Labels.of(owner)
                        + " refers to the "
                        + Format.tag(reference)
                        + " '"
                        + name
                        + "', "
                        + cause,
                owner,
                reference);
    }

    private static void checkLibrary(Library library, List<Problem> problems) {
        if (library.getContent() == null) {
            problems.add(Problem.error(library, Literals.LIBRARY__PATH, describe(library)));
            return;
        }
        Libraries.withLibraries(library.getContent()).stream()
                .flatMap(content -> content.getLibraries().stream())
                .filter(inner -> inner.getContent() == null)
                .findFirst()
                .map(inner -> Labels.of(library) + " needs another. " + describe(inner))
                .ifPresent(
                        text -> problems.add(Problem.error(library, Literals.LIBRARY__PATH, text)));
    }

    private static String describe(Library library) {
        String cause = Libraries.failure(library).orElse("").lines().findFirst().orElse("");
        return Labels.of(library) + " cannot be loaded: " + cause;
    }
}
