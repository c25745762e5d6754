package org.shearline.ui.views.tests;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Looks at what was drawn. */
final class Pixels {
    private Pixels() {}

    static ImageData of(Control control) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        try {
            control.print(gc);
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    static void awaitPaint(Control control) {
        boolean[] painted = {false};
        Listener listener = event -> painted[0] = true;
        control.addListener(SWT.Paint, listener);
        control.redraw();
        while (!painted[0]) {
            dispatch();
        }
        control.removeListener(SWT.Paint, listener);
    }

    /** Handles one event, or sleeps until there is one. */
    static void dispatch() {
        if (!Display.getCurrent().readAndDispatch()) {
            Display.getCurrent().sleep();
        }
    }

    /** The share of the pixels that have a colour, given as 0xRRGGBB. */
    static double share(ImageData image, int rgb) {
        int wanted = image.palette.getPixel(new RGB(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF));
        int mask = image.palette.getPixel(new RGB(255, 255, 255));
        int[] pixels = new int[image.width * image.height];
        image.getPixels(0, 0, pixels.length, pixels, 0);
        return IntStream.of(pixels).filter(pixel -> (pixel & mask) == wanted).count()
                / (double) pixels.length;
    }
}
