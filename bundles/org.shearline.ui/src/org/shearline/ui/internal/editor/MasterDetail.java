package org.shearline.ui.internal.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorSite;
import org.shearline.engine.dropins.Dropins;
import org.shearline.model.Project;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.PageContext;
import org.shearline.ui.internal.fields.Tone;
import org.shearline.ui.internal.state.EditorSession;
import org.shearline.ui.internal.state.Finding;
import org.shearline.ui.session.SessionChange;
import org.shearline.ui.session.Sessions;

/** The tree of elements and the page beside it, kept in step with the session. */
final class MasterDetail {
    private final PageContext context;
    private final ElementTree tree;
    private final DetailPane detail;

    MasterDetail(Composite parent, EditorSession session, IEditorSite site) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        context = new PageContext(session, site, sash);
        Composite master = context.toolkit().createComposite(sash);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(master);
        GridDataFactory.fillDefaults().span(1, 2).hint(1, SWT.DEFAULT).applyTo(Tone.line(master));
        detail = new DetailPane(sash, context);
        sash.setWeights(33, 67);
        tree = new ElementTree(master, context, this::chosen);
        tree.control().addListener(SWT.FocusOut, event -> keepShownSelected());
        new TreeActions(context, tree).install(master);
        showSelection();

        session.addListener(this::sessionChanged);
        Sessions.listen(
                sash,
                change -> {
                    if (change == SessionChange.UNITS) {
                        detail.rebuild();
                    }
                });
        Display display = sash.getDisplay();
        Runnable solversChanged =
                () ->
                        display.asyncExec(
                                () -> {
                                    if (!sash.isDisposed()) {
                                        detail.rebuild();
                                        session.relink();
                                    }
                                });
        Dropins.running().addListener(solversChanged);
        sash.addDisposeListener(event -> Dropins.running().removeListener(solversChanged));
    }

    void setFocus() {
        if (!detail.restoreFocus()) {
            tree.control().setFocus();
        }
    }

    void focus(EObject part, String key) {
        showSelection();
        detail.focus(part, key);
    }

    void setFindings(List<Finding> findings) {
        context.setFindings(findings);
        tree.refresh();
        detail.refresh();
    }

    /** The user has clicked an element, or a group, which for the session is the project. */
    private void chosen(Object node) {
        if (node instanceof EObject element) {
            detail.show(element);
            context.session().reveal(element);
        } else {
            detail.show(node);
            context.session().reveal(context.session().project());
        }
    }

    /** A search by typing that finds nothing leaves the tree with no selection. */
    private void keepShownSelected() {
        if (tree.control().getSelectionCount() == 0 && detail.node() instanceof EObject shown) {
            tree.select(shown);
        }
    }

    private void sessionChanged(SessionChange change) {
        if (change == SessionChange.MODEL) {
            tree.refresh();
            detail.refresh();
        } else if (change == SessionChange.SELECTION && !showsGroupOfSelection()) {
            showSelection();
        }
    }

    private boolean showsGroupOfSelection() {
        return detail.node() instanceof Kind
                && context.session().selection().orElseThrow() instanceof Project;
    }

    private void showSelection() {
        EObject selected = context.session().selection().orElseThrow();
        tree.refresh();
        tree.select(selected);
        detail.show(selected);
    }
}
