package org.shearline.ui.internal.elements;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.Element;
import org.shearline.model.Library;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.content.Ids;
import org.shearline.model.content.Labels;
import org.shearline.model.content.References;
import org.shearline.model.file.Projects;

/** Changes to the list of a project's elements. Call them inside an edit. */
public final class Elements {
    private Elements() {}

    /** Adds an element with a name and nothing else. */
    public static NamedElement create(Project project, Kind kind) {
        NamedElement element = (NamedElement) EcoreUtil.create(kind.type());
        element.setName("New " + kind.noun());
        element.setId(Ids.create(kind.noun()));
        return add(project, element);
    }

    /** Adds a copy that refers to what the original refers to. */
    public static NamedElement addCopy(Project project, NamedElement original) {
        return add(project, Ids.copy(original));
    }

    /** Adds the library unless the project has one with its path, and returns the one it has. */
    public static Library link(Project project, Library library) {
        for (Library linked : project.getLibraries()) {
            if (library.getPath().equals(linked.getPath())) {
                return linked;
            }
        }
        project.getLibraries().add(library);
        return library;
    }

    /** The elements that would lose a reference if these were deleted, each once. */
    public static List<EObject> usersOf(Project project, Collection<? extends EObject> deleted) {
        Set<EObject> gone = withContent(deleted);
        return References.in(project).stream()
                .filter(place -> References.targets(place).stream().anyMatch(gone::contains))
                .map(place -> topLevel(place.getEObject()))
                .filter(user -> !gone.contains(user))
                .distinct()
                .toList();
    }

    /** Removes the elements and every reference to them. */
    public static void delete(Project project, Collection<? extends EObject> deleted) {
        Set<EObject> gone = withContent(deleted);
        for (EStructuralFeature.Setting place : References.in(project)) {
            for (EObject target : References.targets(place)) {
                if (gone.contains(target)) {
                    EcoreUtil.remove(place, target);
                }
            }
        }
        deleted.forEach(EcoreUtil::remove);
    }

    /** The child of the project that is or holds the part; the project for the project. */
    public static EObject topLevel(EObject part) {
        EObject element = part;
        while (element.eContainer() != null && !(element.eContainer() instanceof Project)) {
            element = element.eContainer();
        }
        return element;
    }

    /** The element with the id at any depth; the project if there is none. */
    public static EObject find(Project project, String id) {
        for (Element element : Ids.elements(project)) {
            if (Objects.equals(element.getId(), id)) {
                return element;
            }
        }
        return project;
    }

    /** The name, with its library's if it is not the project's own, or a note if it is missing. */
    public static String label(Project project, EObject element) {
        Project home = Projects.of(element);
        if (element.eIsProxy() || home == null) {
            return Labels.name(element) + " (not found)";
        }
        return Labels.name(element) + (home.equals(project) ? "" : " (" + Labels.name(home) + ")");
    }

    private static NamedElement add(Project project, NamedElement element) {
        Kind kind = Kind.of(element.eClass());
        Set<String> taken = kind.in(project).stream().map(Labels::name).collect(Collectors.toSet());
        String wanted = Labels.name(element);
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " (" + number + ")";
        }
        element.setName(name);
        kind.add(project, element);
        return element;
    }

    private static Set<EObject> withContent(Collection<? extends EObject> elements) {
        Set<EObject> all = new HashSet<>(elements);
        for (EObject element : elements) {
            if (element instanceof Library library && library.getContent() != null) {
                all.addAll(library.getContent().eContents());
            }
        }
        return all;
    }
}
