package org.shearline.ui.charts;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shearline.report.draw.Box;
import org.shearline.report.figure.Figure;

/** A figure as a picture for a page: on white and of one size, whatever the theme and the view. */
final class FigureImage {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 540;
    private static final int SCALE = 2;

    private FigureImage() {}

    static ImageData of(Display display, Figure figure, Zoom zoom) {
        Shell shell = new Shell(display);
        Image image = new Image(display, WIDTH * SCALE, HEIGHT * SCALE);
        GC gc = new GC(image);
        try {
            var resources = new LocalResourceManager(JFaceResources.getResources(), shell);
            Look look = Look.of(false, SCALE, resources);
            GcSurface surface = new GcSurface(gc, look);
            Box page = new Box(0, 0, WIDTH, HEIGHT);
            Sheet sheet = new Sheet(figure, page, figure.title(), figure.caption(), surface);
            Plot plot = new Plot(shell, overlay -> {});
            plot.show(figure, zoom, sheet.plot(), look, surface);
            sheet.paint(surface);
            plot.print(gc);
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
            shell.dispose();
        }
    }
}
