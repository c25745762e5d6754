package org.shearline.team.merge;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.Element;
import org.shearline.model.Project;
import org.shearline.model.content.References;
import org.shearline.model.file.ReferenceNames;

/**
 * One reference in a project.
 *
 * @param user the id of the element that refers
 * @param name the target's name, as {@link ReferenceNames} gives it
 */
public record Use(String user, EStructuralFeature reference, String name) {
    /** Every reference of a project, each with the element that makes it. */
    public static Map<Use, Element> in(Project project) {
        ReferenceNames names = new ReferenceNames(project);
        Map<Use, Element> uses = new LinkedHashMap<>();
        for (Setting setting : References.in(project)) {
            Element user = (Element) setting.getEObject();
            for (EObject target : References.targets(setting)) {
                uses.put(
                        new Use(user.getId(), setting.getEStructuralFeature(), names.of(target)),
                        user);
            }
        }
        return uses;
    }

    /** Takes out the references whose names match. */
    public static void remove(Project project, Predicate<String> unwanted) {
        ReferenceNames names = new ReferenceNames(project);
        for (Setting setting : References.in(project)) {
            for (EObject target : References.targets(setting)) {
                if (unwanted.test(names.of(target))) {
                    EcoreUtil.remove(setting, target);
                }
            }
        }
    }

    /** The element of the same file that a name depends on: the target, or its library. */
    static String localId(String name) {
        int end = name.indexOf('#');
        return end < 0 ? name : name.substring(0, end);
    }
}
