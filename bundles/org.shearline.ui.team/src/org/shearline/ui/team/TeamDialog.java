package org.shearline.ui.team;

import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A resizable dialog with a heading, a line of explanation and a body laid out in a grid. */
abstract class TeamDialog extends TitleAreaDialog {
    private static final int WIDTH_IN_CHARACTERS = 150;

    private final String windowTitle;
    private final int columns;

    TeamDialog(Shell parent, String windowTitle, int columns) {
        super(parent);
        this.windowTitle = windowTitle;
        this.columns = columns;
        setHelpAvailable(false);
    }

    abstract void createBody(Composite body);

    /** Sets the message and the buttons for what has been entered so far. */
    abstract void update();

    /** Makes a control take the spare room, starting at a height given in lines. */
    void fill(Control control, int height) {
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(columns, 1)
                .hint(
                        convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS),
                        convertHeightInCharsToPixels(height))
                .applyTo(control);
    }

    /** As high as the content; the superclass would leave a short form half empty. */
    @Override
    protected Point getInitialSize() {
        int width = super.getInitialSize().x;
        return new Point(width, getShell().computeSize(width, SWT.DEFAULT).y);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(windowTitle);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite body = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.swtDefaults().numColumns(columns).margins(10, 10).applyTo(body);
        createBody(body);
        return area;
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        update();
        return contents;
    }
}
