package org.shearline.ui.internal.editor;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.Throttler;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.shearline.model.Project;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.PageContext;
import org.shearline.ui.internal.fields.Sheet;

/** The project, and its elements by kind. It redraws only what has changed. */
final class ElementTree implements ITreeContentProvider {
    /** A longer group starts folded. */
    private static final int MOST_UNFOLDED = 30;

    private static final Duration REFIT_PAUSE = Duration.ofMillis(100);

    private final PageContext context;
    private final TreeViewer viewer;
    private final ElementLabels labels;
    private final Map<Kind, List<EObject>> groups = new EnumMap<>(Kind.class);
    private Map<Object, Object> looks = Map.of();
    private Project project;
    private boolean updating;

    ElementTree(Composite parent, PageContext context, Consumer<Object> chosen) {
        this.context = context;
        Tree tree = new Tree(parent, SWT.MULTI | SWT.NO_SCROLL | SWT.V_SCROLL);
        context.toolkit().adapt(tree, false, false);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Sheet.NARROW, Sheet.NARROW)
                .applyTo(tree);
        labels = new ElementLabels(context, tree);
        viewer = new TreeViewer(tree);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(this);
        viewer.setLabelProvider(labels);

        viewer.setInput(context);
        ColumnViewerToolTipSupport.enableFor(viewer);
        Throttler refit = new Throttler(tree.getDisplay(), REFIT_PAUSE, this::refitNames);
        tree.addListener(SWT.Resize, event -> refit.throttledExec());
        viewer.addSelectionChangedListener(
                event -> {
                    if (!updating && event.getStructuredSelection().size() == 1) {
                        chosen.accept(event.getStructuredSelection().getFirstElement());
                    }
                });
    }

    Tree control() {
        return viewer.getTree();
    }

    TreeViewer viewer() {
        return viewer;
    }

    /** The selected children of the project. */
    List<EObject> selectedElements() {
        return Arrays.stream(viewer.getStructuredSelection().toArray())
                .filter(node -> node instanceof EObject && !(node instanceof Project))
                .map(EObject.class::cast)
                .toList();
    }

    void select(EObject element) {
        if (!element.equals(viewer.getStructuredSelection().getFirstElement())) {
            quietly(() -> viewer.setSelection(new StructuredSelection(element), true));
        }
    }

    void refresh() {
        quietly(this::refreshGroups);
        Map<Object, Object> next = new HashMap<>();
        next.put(project, labels.look(project));
        groups.values().forEach(group -> group.forEach(node -> next.put(node, labels.look(node))));
        next.forEach(
                (node, look) -> {
                    if (looks.containsKey(node) && !look.equals(looks.get(node))) {
                        viewer.update(node, null);
                    }
                });
        looks = next;
    }

    private void refitNames() {
        if (!control().isDisposed()) {
            viewer.update(looks.keySet().toArray(), null);
        }
    }

    private void refreshGroups() {
        if (!context.session().project().equals(project)) {
            project = context.session().project();
            groups.clear();
            viewer.refresh();
        }
        for (Kind kind : Kind.values()) {
            List<EObject> now = kind.in(project);
            List<EObject> before = groups.put(kind, now);
            if (!now.equals(before)) {
                viewer.refresh(kind, false);
                if ((before == null || before.isEmpty()) && now.size() <= MOST_UNFOLDED) {
                    viewer.setExpandedState(kind, true);
                }
            }
        }
    }

    private void quietly(Runnable work) {
        updating = true;
        try {
            work.run();
        } finally {
            updating = false;
        }
    }

    @Override
    public Object[] getElements(Object input) {
        return Stream.concat(Stream.of(context.session().project()), Stream.of(Kind.values()))
                .toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        return node instanceof Kind kind
                ? kind.in(context.session().project()).toArray()
                : new Object[0];
    }

    @Override
    public boolean hasChildren(Object node) {
        return getChildren(node).length > 0;
    }

    @Override
    public Object getParent(Object node) {
        return node instanceof EObject element && !(node instanceof Project)
                ? Kind.of(element.eClass())
                : null;
    }
}
