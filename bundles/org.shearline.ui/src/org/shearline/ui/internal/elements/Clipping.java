package org.shearline.ui.internal.elements;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.Element;
import org.shearline.model.ModelPackage;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.content.Ids;
import org.shearline.model.content.References;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;

/**
 * Elements on their way to another project, as the text of a small project file. What they refer to
 * travels with them, and is added only where the target has nothing equal.
 */
public final class Clipping {
    private Clipping() {}

    /** The text for the clipboard. Its project's source lists the ids that the user chose. */
    public static String write(Collection<? extends EObject> chosen) {
        Set<EObject> needed = new LinkedHashSet<>();
        chosen.forEach(element -> collect(element, needed));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Project clip = Projects.create("Copied elements");
        copier.copyAll(needed).forEach(copy -> Kind.of(copy.eClass()).add(clip, copy));
        copier.copyReferences();
        Ids.complete(clip);
        clip.setSource(
                chosen.stream()
                        .map(element -> ((Element) copier.get(element)).getId())
                        .collect(Collectors.joining(" ")));
        return new String(Projects.toBytes(clip), StandardCharsets.UTF_8);
    }

    /**
     * Reads a clipping.
     *
     * @throws ProjectException if the text is something else
     */
    public static Project read(String text) throws ProjectException {
        return Projects.readAlone(text.getBytes(StandardCharsets.UTF_8), null);
    }

    /** Adds the clipping to the target, using it up, and returns the chosen elements' copies. */
    public static List<EObject> paste(Project clip, Project target) {
        List<String> chosen = List.of(Objects.toString(clip.getSource(), "").split(" "));
        Map<EObject, EObject> arrived = new HashMap<>();
        List<EObject> pasted = new ArrayList<>();
        // In a file an element comes after all that it can refer to.
        for (EObject content : clip.eContents()) {
            if (content instanceof NamedElement element) {
                redirect(element, arrived);
                boolean isChosen = chosen.contains(element.getId());
                Optional<EObject> equal = isChosen ? Optional.empty() : equalIn(target, element);
                arrived.put(element, equal.orElseGet(() -> Elements.addCopy(target, element)));
                if (isChosen) {
                    pasted.add(arrived.get(element));
                }
            }
        }
        return pasted;
    }

    private static void collect(EObject element, Set<EObject> needed) {
        if (!element.eIsProxy() && needed.add(element)) {
            for (EObject part : withTests(element)) {
                part.eCrossReferences().forEach(target -> collect(target, needed));
            }
        }
    }

    private static void redirect(EObject element, Map<EObject, EObject> arrived) {
        for (EObject part : withTests(element)) {
            for (EReference reference : part.eClass().getEAllReferences()) {
                if (reference.isContainment()) {
                    continue;
                }
                for (EObject target : References.targets(part, reference)) {
                    if (arrived.containsKey(target)) {
                        EcoreUtil.remove(part, reference, target);
                        References.put(part, reference, arrived.get(target));
                    }
                }
            }
        }
    }

    private static List<EObject> withTests(EObject element) {
        List<EObject> parts = new ArrayList<>(Ids.elements(element));
        parts.add(element);
        return parts;
    }

    private static Optional<EObject> equalIn(Project target, EObject element) {
        return Kind.of(element.eClass()).availableTo(target).stream()
                .filter(candidate -> new EqualButForIds().equals(candidate, element))
                .findFirst();
    }

    private static final class EqualButForIds extends EcoreUtil.EqualityHelper {
        private static final long serialVersionUID = 1L;

        @Override
        protected boolean haveEqualAttribute(EObject one, EObject other, EAttribute attribute) {
            return attribute == ModelPackage.Literals.ELEMENT__ID
                    || super.haveEqualAttribute(one, other, attribute);
        }
    }
}
