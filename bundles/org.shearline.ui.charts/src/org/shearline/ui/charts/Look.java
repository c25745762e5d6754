package org.shearline.ui.charts;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.shearline.report.draw.Typesetting.Style;
import org.shearline.report.figure.Ink;

/**
 * The colours and the fonts of a chart.
 *
 * @param scale points of the widget for each pixel of the figure: 1 on screen, more in an export
 */
record Look(boolean dark, int scale, Font font, Font italic, Font small) {
    private static final double SUBSCRIPT_SIZE = 0.8;

    static Look of(boolean dark, int scale, ResourceManager resources) {
        Font dialog = JFaceResources.getDialogFont();
        int height = Math.max(8, dialog.getFontData()[0].getHeight() - 1);
        FontDescriptor font = FontDescriptor.createFrom(dialog).setHeight(height * scale);
        int small = (int) Math.round(SUBSCRIPT_SIZE * height * scale);
        return new Look(
                dark,
                scale,
                resources.get(font),
                resources.get(font.setStyle(SWT.ITALIC)),
                resources.get(font.setHeight(small)));
    }

    static boolean isDark(Color background) {
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    }

    Font font(Style style) {
        return switch (style) {
            case PLAIN -> font;
            case SYMBOL -> italic;
            case SUBSCRIPT -> small;
        };
    }

    Color color(Ink ink) {
        int rgb = ink.rgb(dark);
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
