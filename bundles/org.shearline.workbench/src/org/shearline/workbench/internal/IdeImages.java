package org.shearline.workbench.internal;

import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;

/** Images that the Project Explorer and the Problems view expect the application to declare. */
final class IdeImages {
    private static final Map<String, String> FILES =
            Map.ofEntries(
                    Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT, "obj16/prj_obj"),
                    Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "obj16/cprj_obj"),
                    Map.entry(IDE.SharedImages.IMG_OPEN_MARKER, "elcl16/gotoobj_tsk"),
                    Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
                    Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
                    Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
                    Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
                    Map.entry("IMG_DLGBAN_SAVEAS_DLG", "wizban/saveas_wiz"));

    private IdeImages() {}

    static void declare(IWorkbenchConfigurer configurer) {
        Bundle ide = Platform.getBundle("org.eclipse.ui.ide");
        FILES.forEach(
                (key, file) ->
                        configurer.declareImage(
                                key,
                                ImageDescriptor.createFromURL(
                                        ide.getEntry("icons/full/" + file + ".svg")),
                                true));
    }
}
