package org.shearline.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.forms.widgets.Form;
import org.shearline.model.Calibration;
import org.shearline.model.Library;
import org.shearline.model.Material;
import org.shearline.model.Project;
import org.shearline.model.Regime;
import org.shearline.model.Study;
import org.shearline.model.TestSeries;
import org.shearline.model.Tool;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.PageContext;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.fields.Tone;
import org.shearline.ui.internal.pages.LibraryPage;
import org.shearline.ui.internal.pages.OverviewPages;
import org.shearline.ui.internal.pages.ToolPage;
import org.shearline.ui.internal.pages.ValuePages;
import org.shearline.ui.internal.series.SeriesPage;
import org.shearline.ui.internal.state.Finding;
import org.shearline.ui.internal.study.StudyPage;

/** The heading and the page of whatever is selected in the tree. */
final class DetailPane {
    private static final int MOST_PROBLEMS = 3;

    private final PageContext context;
    private final Form form;
    private final Label problems;
    private Object node;
    private Sheet sheet;
    private boolean rebuildPending;
    private Control lastFocus;

    DetailPane(Composite parent, PageContext context) {
        this.context = context;
        form = context.toolkit().createForm(parent);
        form.setSeparatorVisible(true);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(form.getBody());
        problems = createProblems();
        Listener focusTracker =
                event -> {
                    if (event.widget instanceof Control control && isInside(control, parent)) {
                        lastFocus = isInside(control, form) ? control : null;
                    }
                };
        Display display = parent.getDisplay();
        display.addFilter(SWT.FocusIn, focusTracker);
        form.addDisposeListener(event -> display.removeFilter(SWT.FocusIn, focusTracker));
    }

    /** An element, the project or a {@link Kind}. */
    Object node() {
        return node;
    }

    void show(Object next) {
        if (!next.equals(node)) {
            node = next;
            build();
        }
    }

    /** Shows the model's values, on a page built anew if it now needs other fields. */
    void refresh() {
        showHeading();
        if (rebuildPending) {
            return;
        }
        if (sheet.isOutdated()) {
            // The change may come from one of the page's own controls, which is still at work.
            rebuildPending = true;
            form.getDisplay().asyncExec(this::rebuildIfPending);
        } else {
            sheet.refresh();
            showProblems();
        }
    }

    /** Builds the page anew, keeping the place and the focus. */
    void rebuild() {
        Point origin = sheet.scroller().control().getOrigin();
        Optional<String> focused = sheet.focusedKey();
        build();
        sheet.scroller().control().setOrigin(origin);
        focused.ifPresent(sheet::continueIn);
    }

    void focus(EObject part, String key) {
        rebuildIfPending();
        sheet.reveal(part, key);
    }

    /** Gives the focus back to the field that had it last; false if that was none. */
    boolean restoreFocus() {
        return lastFocus != null && !lastFocus.isDisposed() && lastFocus.setFocus();
    }

    private void rebuildIfPending() {
        if (rebuildPending && !form.isDisposed()) {
            rebuild();
        }
    }

    private void build() {
        rebuildPending = false;
        form.setRedraw(false);
        try {
            if (sheet != null) {
                sheet.page().dispose();
            }
            sheet = new Sheet(form.getBody(), context, node);
            fill(sheet);
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(Sheet.NARROW, Sheet.NARROW)
                    .applyTo(sheet.page());
            sheet.page().moveAbove(null);
            showHeading();
            sheet.refresh();
            showProblems();

            form.getBody().layout();
        } finally {
            form.setRedraw(true);
        }
    }

    /** Problems that no field shows stand below the page, where their coming moves nothing. */
    private void showProblems() {
        List<Finding> findings = sheet.otherFindings();
        List<String> lines =
                findings.stream()
                        .limit(MOST_PROBLEMS)
                        .map(finding -> sheet.noteOf(finding).markup())
                        .toList();
        int unlisted = findings.size() - lines.size();
        String text =
                String.join("\n", lines)
                        + (unlisted > 0 ? "\nThe Problems view lists " + unlisted + " more." : "");
        if (!text.equals(problems.getText())) {
            problems.setText(text);
            (findings.stream().anyMatch(Finding::isError) ? Tone.ERROR : Tone.WARNING)
                    .apply(problems);
            problems.getParent().setVisible(!text.isEmpty());
            ((GridData) problems.getParent().getLayoutData()).exclude = text.isEmpty();
            form.getBody().layout(new Control[] {problems});
        }
    }

    private Label createProblems() {
        Composite strip = context.toolkit().createComposite(form.getBody());
        GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 0, 6).applyTo(strip);
        GridDataFactory wide =
                GridDataFactory.fillDefaults().grab(true, false).hint(Sheet.NARROW, SWT.DEFAULT);
        wide.copy().hint(Sheet.NARROW, 1).applyTo(Tone.line(strip));
        Label label = context.toolkit().createLabel(strip, "", SWT.WRAP);
        wide.applyTo(label);
        wide.exclude(true).applyTo(strip);
        strip.setVisible(false);
        return label;
    }

    private void fill(Sheet page) {
        if (node instanceof Kind kind) {
            OverviewPages.group(page, kind);
        } else if (node instanceof Project project) {
            OverviewPages.project(page, project);
        } else if (node instanceof Study study) {
            StudyPage.fill(page, study);
        } else if (node instanceof Material material) {
            ValuePages.material(page, material);
        } else if (node instanceof Tool tool) {
            ToolPage.fill(page, tool);
        } else if (node instanceof Regime regime) {
            ValuePages.regime(page, regime);
        } else if (node instanceof TestSeries series) {
            SeriesPage.fill(page, series);
        } else if (node instanceof Calibration calibration) {
            ValuePages.calibration(page, calibration);
        } else if (node instanceof Library library) {
            LibraryPage.fill(page, library);
        }
    }

    private void showHeading() {
        String title = ElementLabels.text(node).replace("&", "&&");
        if (!title.equals(form.getText())) {
            form.setText(title);
        }
        Image image = ElementLabels.icon(node).image();
        if (!image.equals(form.getImage())) {
            form.setImage(image);
        }
    }

    private static boolean isInside(Control control, Composite ancestor) {
        return Stream.iterate(control, Objects::nonNull, Control::getParent)
                .anyMatch(ancestor::equals);
    }
}
