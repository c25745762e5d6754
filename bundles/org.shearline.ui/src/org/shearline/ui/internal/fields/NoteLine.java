package org.shearline.ui.internal.fields;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** Shows a {@link Note} across all columns of a grid, wrapped to the width of the page. */
public final class NoteLine {
    private static final int HEADING_GAP = 12;

    private final Sheet sheet;
    private final Link link;
    private Note note = Note.NONE;

    /** Starts empty. */
    public NoteLine(Sheet sheet, Composite parent) {
        this.sheet = sheet;
        link = new Link(parent, SWT.NONE);

        link.setFont(sheet.smallFont());
        link.addListener(SWT.Selection, event -> note.target().run());
        int columns = ((GridLayout) parent.getLayout()).numColumns;
        GridDataFactory.fillDefaults()
                .span(columns, 1)
                .grab(true, false)
                .hint(Sheet.NARROW, SWT.DEFAULT)
                .applyTo(link);
        sheet.scroller().show(link, false);
    }

    /**
     * Fixes the height, so that what stands beside the line keeps its place as the note changes.
     */
    public void reserveLines(int lines) {
        link.setText("X");
        ((GridData) link.getLayoutData()).heightHint =
                lines * link.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    }

    void scrollIntoView() {
        sheet.scroller().control().showControl(link);
    }

    void makeHeading() {
        link.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        ((GridData) link.getLayoutData()).verticalIndent = HEADING_GAP;
    }

    /** Replaces the note. */
    public void set(Note next) {
        if (next.tone() != note.tone() || !next.markup().equals(note.markup())) {
            link.setText(next.markup());
            next.tone().apply(link);
            sheet.scroller().reflow(link);
        }
        note = next;
        sheet.scroller().show(link, !note.markup().isEmpty());
    }
}
