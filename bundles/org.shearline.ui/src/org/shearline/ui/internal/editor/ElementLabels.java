package org.shearline.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.shearline.model.Library;
import org.shearline.model.content.Labels;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.PageContext;
import org.shearline.ui.internal.state.Finding;

/** The texts and icons of the tree's nodes, with a badge on those that have problems. */
final class ElementLabels extends ColumnLabelProvider {
    /** The room that an element's indent and icon take, in points. */
    private static final int INDENT = 60;

    private static final int WIDEST_LETTER = 12;
    private static final int NARROWEST_LETTER = 4;
    private static final int LONGEST_END = 7;

    private final PageContext context;
    private final Control tree;
    private final ResourceManager images;

    ElementLabels(PageContext context, Control tree) {
        this.context = context;
        this.tree = tree;
        images = new LocalResourceManager(JFaceResources.getResources(), tree);
    }

    static String text(Object node) {
        String text = node instanceof Kind kind ? kind.plural() : Labels.name((EObject) node);
        if (node instanceof Library) {
            text = text.substring(text.lastIndexOf('/') + 1);
        }
        return text.isEmpty() ? "Project" : text.replaceAll("\\p{Cc}", " ");
    }

    static Icon icon(Object node) {
        return node instanceof Kind kind ? Icon.of(kind) : Icon.of((EObject) node);
    }

    /** Changes whenever the node must be drawn again. */
    Object look(Object node) {
        return List.of(text(node), badge(node));
    }

    @Override
    public String getText(Object node) {
        return node instanceof Kind ? text(node) : fitted(text(node));
    }

    @Override
    public String getToolTipText(Object node) {
        return getText(node).equals(text(node)) ? null : text(node).replace("&", "&&");
    }

    @Override
    public Font getFont(Object node) {
        return node instanceof Kind
                ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                : null;
    }

    @Override
    public Image getImage(Object node) {
        Optional<String> badge = badge(node);
        if (badge.isEmpty()) {
            return node instanceof Kind ? null : icon(node).image();
        }
        ImageDescriptor overlay =
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(badge.get());
        return images.create(
                new DecorationOverlayIcon(icon(node).image(), overlay, IDecoration.BOTTOM_LEFT));
    }

    /** Names often differ only at their ends, so a short last word stays. */
    private String fitted(String name) {
        int room = tree.getSize().x - INDENT;
        if (room <= 0 || name.length() * WIDEST_LETTER <= room) {
            return name;
        }
        GC gc = new GC(tree);
        try {
            String lastWord = name.substring(Math.max(0, name.lastIndexOf(' ')));
            String end = lastWord.length() <= LONGEST_END ? lastWord : "";
            String shown = name;
            int kept = Math.min(name.length() - end.length(), room / NARROWEST_LETTER);
            while (kept > 1 && gc.stringExtent(shown).x > room) {
                kept--;
                shown = name.substring(0, kept).stripTrailing() + "…" + end;
            }
            return shown;
        } finally {
            gc.dispose();
        }
    }

    private Optional<String> badge(Object node) {
        List<Finding> findings = context.findingsIn(node);
        if (findings.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                findings.stream().anyMatch(Finding::isError)
                        ? ISharedImages.IMG_DEC_FIELD_ERROR
                        : ISharedImages.IMG_DEC_FIELD_WARNING);
    }
}
