package org.shearline.ui.internal.fields;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.shearline.model.Project;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.session.UiIds;

/** The bundle's icons; each is an SVG file of the same name. */
public enum Icon {
    PROJECT,
    STUDY,
    MATERIAL,
    TOOL,
    REGIME,
    SERIES,
    CALIBRATION,
    LIBRARY,
    ADD,
    DUPLICATE,
    DELETE,
    VARY,
    ADD_COLUMN,
    PASTE,
    ERROR,
    WARNING;

    /** The icon of a kind of element. */
    public static Icon of(Kind kind) {
        return valueOf(kind.name());
    }

    /** The icon of a project or of one of its top-level elements. */
    public static Icon of(EObject element) {
        return element instanceof Project ? PROJECT : of(Kind.of(element.eClass()));
    }

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
    }

    /** An action with this icon. */
    public IAction action(String label, Runnable work) {
        IAction action = Actions.of(label, work);
        action.setImageDescriptor(descriptor());
        return action;
    }

    /** An image that lives as long as the display. */
    public Image image() {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = UiIds.BUNDLE + "." + name();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
