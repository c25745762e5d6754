package org.shearline.ui.views.parts;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.shearline.api.Diagnostic.Severity;

/** The images of the views. */
final class Icons {
    private Icons() {}

    static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    static ImageDescriptor shared(String key) {
        return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(key);
    }

    /** The workbench owns the image. */
    static Image of(Severity severity) {
        String key =
                switch (severity) {
                    case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
                    case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
                    case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
                };
        return PlatformUI.getWorkbench().getSharedImages().getImage(key);
    }
}
