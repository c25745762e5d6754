package org.shearline.ui.internal.fields;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The scrolled area of a page: as wide as the editor, and as high as its wrapped content. */
public final class Scroller {
    private static final String NO_TAB = "noTab";

    private final ScrolledComposite scrolled;
    private final Composite body;
    private final Set<Control> resized = new HashSet<>();
    private int laidOutWidth;

    Scroller(Composite parent, FormToolkit toolkit) {
        scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.getVerticalBar().setIncrement(24);
        toolkit.adapt(scrolled);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Sheet.NARROW, Sheet.NARROW)
                .applyTo(scrolled);
        body = toolkit.createComposite(scrolled);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 10).applyTo(body);
        scrolled.setContent(body);
        scrolled.addListener(SWT.Resize, event -> fitWidth());
    }

    public ScrolledComposite control() {
        return scrolled;
    }

    Composite body() {
        return body;
    }

    /** Shows a control, or hides it and gives its room to the others. */
    public void show(Control control, boolean visible) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == visible) {
            data.exclude = !visible;
            control.setVisible(visible);
            reflow(control);
        }
    }

    /** Has Tab pass a control by, because what it does can be typed as well. */
    public static void skipOnTab(Control control) {
        control.setData(NO_TAB, true);
    }

    /** Notes that the control needs another size; {@link #layOut} gives it. */
    public void reflow(Control control) {
        resized.add(control);
    }

    /** Lays the page out again if some control needs it. */
    public void layOut() {
        resized.removeIf(Control::isDisposed);
        if (!resized.isEmpty()) {
            resized.stream()
                    .map(Control::getParent)
                    .distinct()
                    .forEach(Scroller::skipDisplaysOnTab);
            // The first layout comes with the first size.
            if (laidOutWidth > 0) {
                body.layout(resized.toArray(Control[]::new));
                fit();
            }
            resized.clear();
        }
    }

    private static void skipDisplaysOnTab(Composite grid) {
        grid.setTabList(
                Arrays.stream(grid.getChildren())
                        .filter(child -> !(child instanceof Link) && child.getData(NO_TAB) == null)
                        .toArray(Control[]::new));
    }

    private void fitWidth() {
        if (scrolled.getClientArea().width != laidOutWidth) {
            fit();
        }
    }

    private void fit() {
        laidOutWidth = scrolled.getClientArea().width;
        if (laidOutWidth > 0) {
            scrolled.setMinHeight(body.computeSize(laidOutWidth, SWT.DEFAULT, false).y);
        }
    }
}
