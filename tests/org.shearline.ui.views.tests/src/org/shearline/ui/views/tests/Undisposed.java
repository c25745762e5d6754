package org.shearline.ui.views.tests;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Display;
import org.shearline.ui.testsupport.Wait;

/** Finds leaked SWT resources by the display's own tracking, with no wait for the collector. */
final class Undisposed {
    private Undisposed() {}

    /** The fonts, images, paths and the like that the work created and did not dispose. */
    static List<String> after(Runnable work) {
        Display display = Display.getCurrent();
        // The first time fills the workbench's caches, which is no leak.
        work.run();
        Wait.idle();
        display.setTracking(true);
        try {
            work.run();
            Wait.idle();
            var data = display.getDeviceData();
            List<String> left = new ArrayList<>();
            for (int i = 0; i < data.objects.length; i++) {
                String origin = List.of(data.errors[i].getStackTrace()).toString();
                if (data.objects[i] instanceof Resource resource
                        && !(resource instanceof Color)
                        && isOurs(origin)) {
                    left.add(resource + " from " + origin);
                }
            }
            return left;
        } finally {
            display.setTracking(false);
        }
    }

    private static boolean isOurs(String origin) {
        return origin.contains("org.shearline.ui.charts.")
                || origin.contains("org.shearline.ui.views.parts.");
    }
}
