package org.shearline.ui.charts;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.shearline.report.figure.Ink;

/**
 * The colours and the font of a chart.
 *
 * @param scale points of the widget for each pixel of the figure: 1 on screen, more in an export
 */
record Look(boolean dark, int scale, Font font) {
    static Look of(boolean dark, int scale, ResourceManager resources) {
        Font dialog = JFaceResources.getDialogFont();
        int height = Math.max(8, dialog.getFontData()[0].getHeight() - 1);
        FontDescriptor font = FontDescriptor.createFrom(dialog).setHeight(height * scale);
        return new Look(dark, scale, resources.get(font));
    }

    static boolean isDark(Color background) {
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    }

    Color color(Ink ink) {
        int rgb = ink.rgb(dark);
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
