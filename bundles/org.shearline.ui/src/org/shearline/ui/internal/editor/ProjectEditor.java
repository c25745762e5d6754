package org.shearline.ui.internal.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.shearline.model.file.ProjectException;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.internal.document.ProjectDocument;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.internal.problems.LiveCheck;
import org.shearline.ui.internal.problems.Markers;
import org.shearline.ui.internal.state.EditorSession;
import org.shearline.ui.session.EditorInputs;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.SessionChange;

/** Edits one {@code .shear} file, or says why it cannot be read. */
public final class ProjectEditor extends EditorPart implements IGotoMarker {
    private final EditorFile file = new EditorFile(this);
    private final IAction undo =
            Actions.of("&Undo", () -> session().ifPresent(EditorSession::undo));
    private final IAction redo =
            Actions.of("&Redo", () -> session().ifPresent(EditorSession::redo));
    private Composite content;
    private Banner banner;
    private EditorSession session;
    private MasterDetail masterDetail;
    private LiveCheck check;
    private boolean wasDirty;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (EditorInputs.path(input).isEmpty()) {
            throw new PartInitException(input.getName() + " is not a file on this computer");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Banner offer = new Banner(parent);
        banner = new Banner(parent);
        content = new Composite(parent, SWT.NONE);
        content.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        file.start(content);
        DraftOffer.make(this, offer);
    }

    Path path() {
        return EditorInputs.path(getEditorInput()).orElseThrow();
    }

    Optional<EditorSession> session() {
        return Optional.ofNullable(session);
    }

    Banner banner() {
        return banner;
    }

    IAction undoAction() {
        return undo;
    }

    IAction redoAction() {
        return redo;
    }

    /** Edits this document from now on, in place of any other. */
    void show(ProjectDocument document) {
        banner.hide();
        stopChecking();
        if (session == null) {
            clear();
            session = new EditorSession(document, this::focus);
            masterDetail = new MasterDetail(content, session, getEditorSite());
            session.addListener(this::sessionChanged);
            content.requestLayout();
            firePropertyChange(PROP_INPUT);
        } else {
            session.replace(document);
        }
        startChecking();
    }

    /** Shows why the file cannot be read, in place of any document. */
    void show(ProjectException failure) {
        banner.hide();
        stopChecking();
        clear();
        session = null;
        masterDetail = null;
        BrokenFilePane.create(content, this, failure);
        content.requestLayout();
        firePropertyChange(PROP_INPUT);
        updateState();
    }

    /** Follows the project to another file. */
    void rename(Path target) {
        setInputWithNotify(EditorInputs.of(target));
        setPartName(getEditorInput().getName());
    }

    /** Call it when the document has been saved, or no longer agrees with its file. */
    void fileChanged() {
        banner.hide();
        stopChecking();
        startChecking();
    }

    @Override
    public boolean isDirty() {
        return session != null && session.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (session != null && !file.save()) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return session != null;
    }

    @Override
    public void doSaveAs() {
        file.saveAs();
    }

    @Override
    public void setFocus() {
        if (masterDetail == null) {
            content.setFocus();
        } else {
            masterDetail.setFocus();
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        if (session != null) {
            EObject element =
                    Elements.find(session.project(), marker.getAttribute(Markers.ELEMENT, ""));
            session.reveal(element, marker.getAttribute(Markers.KEY, ""));
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == ProjectSession.class ? type.cast(session) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        stopChecking();
        super.dispose();
    }

    private void focus(EObject part, String key) {
        getSite().getPage().activate(this);
        masterDetail.focus(part, key);
    }

    private void sessionChanged(SessionChange change) {
        if (change == SessionChange.MODEL && check != null) {
            check.changed();
            file.watchLibraries();
        }
        updateState();
    }

    private void startChecking() {
        check = new LiveCheck(session.document(), masterDetail::setFindings);
        updateState();
    }

    private void stopChecking() {
        if (check != null) {
            check.close();
            check = null;
        }
    }

    private void updateState() {
        label(undo, "&Undo", session().flatMap(EditorSession::undoLabel));
        label(redo, "&Redo", session().flatMap(EditorSession::redoLabel));
        if (wasDirty != isDirty()) {
            wasDirty = isDirty();
            firePropertyChange(PROP_DIRTY);
        }
    }

    private static void label(IAction action, String verb, Optional<String> step) {
        action.setEnabled(step.isPresent());
        // In a menu, "&" marks the mnemonic and "@" starts the accelerator.
        action.setText(
                verb + step.map(s -> " " + s.replace("&", "&&").replace('@', ' ')).orElse(""));
    }

    private void clear() {
        Arrays.stream(content.getChildren()).forEach(Control::dispose);
    }
}
