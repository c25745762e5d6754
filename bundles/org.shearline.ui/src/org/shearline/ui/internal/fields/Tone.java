package org.shearline.ui.internal.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The colour of a text or a line by its role, legible on a light and on a dark background. */
public enum Tone {
    /** What a field or a button says. */
    VALUE(0x1B1F24, 0xFFFFFF),
    LINE(0xD5D9DE, 0x464B52),
    HINT(0x5F6872, 0xA8B0B9),
    WARNING(0x8F5B00, 0xF0C442),
    ERROR(0xB3261E, 0xFF9A91);

    private static final String KEY = Tone.class.getName();

    private final int onLight;
    private final int onDark;

    Tone(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    /** The colour on the control's background. */
    public Color on(Control control) {
        int rgb = isDark(control) ? onDark : onLight;
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** A plain line for the layout to size. The toolkit's own separators do not show on GTK. */
    public static Control line(Composite parent) {
        Canvas line = new Canvas(parent, SWT.NO_FOCUS);
        line.setEnabled(false);
        line.addPaintListener(
                event -> {
                    event.gc.setBackground(LINE.on(parent));
                    event.gc.fillRectangle(line.getClientArea());
                });
        return line;
    }

    /** Colours the control's text, and again whenever the theme's style sheet has undone that. */
    public void apply(Control control) {
        if (control.getData(KEY) == null) {
            control.addPaintListener(event -> ((Tone) control.getData(KEY)).colour(control));
        }
        control.setData(KEY, this);
        colour(control);
    }

    private void colour(Control control) {
        Color behind = background(control);
        if (!behind.equals(control.getBackground())) {
            control.setBackground(behind);
        }
        Color wanted = on(control);
        if (!wanted.equals(control.getForeground())) {
            control.setForeground(wanted);
        }
    }

    private Color background(Control control) {
        if (this != VALUE) {
            return control.getParent().getBackground();
        }
        // GTK draws an inherited value in a fixed grey, which only a near-black field keeps
        // legible.
        return isDark(control.getParent()) ? new Color(0x10, 0x12, 0x14) : control.getBackground();
    }

    private static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5f;
    }
}
