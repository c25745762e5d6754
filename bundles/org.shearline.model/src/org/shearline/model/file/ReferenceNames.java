package org.shearline.model.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.Element;
import org.shearline.model.Library;
import org.shearline.model.NamedElement;
import org.shearline.model.Project;
import org.shearline.model.content.References;

/**
 * The names by which a project refers to elements: {@code steel-10} for its own, {@code
 * materials#steel-10} for one in the library with the id {@code materials}. Moving a library thus
 * changes one line. An instance is a snapshot of the project.
 */
public final class ReferenceNames {
    private final Map<EObject, String> prefixes = new IdentityHashMap<>();
    private final Map<Project, Map<String, Element>> indexes = new IdentityHashMap<>();
    private final Project project;

    public ReferenceNames(Project project) {
        this.project = project;
        Deque<Project> queue = new ArrayDeque<>(List.of(project));
        prefixes.put(project, "");
        while (!queue.isEmpty()) {
            Project user = queue.remove();
            for (Library library : user.getLibraries()) {
                Project content = library.getContent();
                String prefix = prefixes.get(user) + library.getId() + "#";
                if (content != null && prefixes.putIfAbsent(content, prefix) == null) {
                    queue.add(content);
                }
            }
        }
    }

    /** A proxy that stands for an element which has not been found; it is saved as its name. */
    public static Element unresolved(EReference reference, String name) {
        NamedElement proxy = (NamedElement) EcoreUtil.create(reference.getEReferenceType());
        proxy.setId(name);
        proxy.setName(name);
        ((InternalEObject) proxy).eSetProxyURI(URI.createURI("unresolved:/").appendFragment(name));
        return proxy;
    }

    /** The name of a target, resolved or not. */
    public String of(EObject target) {
        String prefix = prefixes.get(EcoreUtil.getRootContainer(target));
        if (prefix == null) {
            // An undo can bring back an element of a library that has been reloaded since.
            prefix = target.eResource() instanceof ProjectResource old ? old.libraryPrefix() : "";
        }
        return prefix + ((Element) target).getId();
    }

    /** The element of that name, if it exists and the reference can hold it. */
    public Optional<Element> find(EStructuralFeature reference, String name) {
        Project owner = project;
        Element found = null;
        for (String id : name.split("#", -1)) {
            found = owner == null ? null : indexes.computeIfAbsent(owner, this::index).get(id);
            owner = found instanceof Library library ? library.getContent() : null;
        }
        return Optional.ofNullable(found).filter(reference.getEType()::isInstance);
    }

    /** Lets each library remember its prefix, for references that outlive it. */
    void rememberPrefixes() {
        prefixes.forEach(
                (content, prefix) -> {
                    if (!prefix.isEmpty()) {
                        ProjectResource.of((Project) content).setLibraryPrefix(prefix);
                    }
                });
    }

    /** Points each reference of the project at the element that now has its former name. */
    void resolve(ReferenceNames former) {
        for (Setting setting : References.in(project)) {
            EReference reference = (EReference) setting.getEStructuralFeature();
            List<EObject> targets = References.targets(setting);
            List<EObject> resolved =
                    targets.stream()
                            .map(target -> resolve(reference, target, former.of(target)))
                            .distinct()
                            .toList();
            if (!resolved.equals(targets)) {
                if (reference.isMany()) {
                    setting.unset();
                }
                resolved.forEach(
                        target -> References.putNew(setting.getEObject(), reference, target));
            }
        }
    }

    private EObject resolve(EReference reference, EObject target, String name) {
        if (prefixes.containsKey(EcoreUtil.getRootContainer(target))) {
            return target;
        }
        return find(reference, name)
                .orElseGet(
                        () -> target.eIsProxy() ? (Element) target : unresolved(reference, name));
    }

    private Map<String, Element> index(Project owner) {
        Map<String, Element> index = new HashMap<>();
        for (EObject child : owner.eContents()) {
            index.putIfAbsent(((Element) child).getId(), (Element) child);
        }
        return index;
    }
}
