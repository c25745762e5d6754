package org.shearline.ui.internal.fields;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.shearline.model.Project;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.internal.state.EditorSession;
import org.shearline.ui.internal.state.Finding;
import org.shearline.ui.session.ProjectSession;
import org.shearline.ui.session.Sessions;

/** What every page of one editor works with. */
public final class PageContext {
    private static final float SMALL = 0.88f;

    private final EditorSession session;
    private final IEditorSite site;
    private final FormToolkit toolkit;
    private final Font smallFont;
    private final Map<String, Set<String>> unfolded = new HashMap<>();
    private Map<String, List<Finding>> findings = Map.of();

    /** Its resources live as long as the owner. */
    public PageContext(EditorSession session, IEditorSite site, Control owner) {
        this.session = session;
        this.site = site;
        toolkit = new FormToolkit(owner.getDisplay());
        toolkit.setBorderStyle(SWT.BORDER);
        owner.addDisposeListener(event -> toolkit.dispose());
        FontData dialog = JFaceResources.getDialogFont().getFontData()[0];
        FontDescriptor small =
                FontDescriptor.createFrom(dialog).setHeight(Math.round(dialog.getHeight() * SMALL));
        smallFont = new LocalResourceManager(JFaceResources.getResources(), owner).create(small);
    }

    public EditorSession session() {
        return session;
    }

    public IEditorSite site() {
        return site;
    }

    public Shell shell() {
        return site.getShell();
    }

    public FormToolkit toolkit() {
        return toolkit;
    }

    Font smallFont() {
        return smallFont;
    }

    /** The titles of the sections that the user has unfolded on a node's page. */
    Set<String> unfolded(Object node) {
        String id = node instanceof EObject element ? Finding.idOf(element) : "";
        return unfolded.computeIfAbsent(id, any -> new HashSet<>());
    }

    /** Takes the result of the latest check. */
    public void setFindings(List<Finding> all) {
        findings = all.stream().collect(Collectors.groupingBy(Finding::ownerId));
    }

    /** The problems in a top-level element or the project itself, as of the latest check. */
    public List<Finding> findingsIn(Object node) {
        return node instanceof EObject element
                ? findings.getOrDefault(Finding.idOf(element), List.of())
                : List.of();
    }

    /** Goes to a field of an element, in the editor of its library if it is not the project's. */
    public void goTo(EObject element, String key) {
        Project home = Projects.of(element);
        if (session.project().equals(home)) {
            session.reveal(element, key);
        } else if (home != null) {
            Projects.path(home).ifPresent(file -> open(file, Finding.idOf(element), key));
        }
    }

    /** Opens another project file at the element with the id. */
    public void open(Path file, String id, String key) {
        try {
            ProjectSession other = Sessions.open(file);
            other.reveal(Elements.find(other.project(), id), key);
        } catch (PartInitException e) {
            site.getActionBars().getStatusLineManager().setMessage(e.getMessage());
        }
    }
}
