package org.shearline.ui.views.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.shearline.model.NamedElement;
import org.shearline.model.Study;
import org.shearline.model.TestSeries;
import org.shearline.model.content.Labels;
import org.shearline.ui.views.analysis.Choices;
import org.shearline.ui.views.analysis.Step;
import org.shearline.ui.views.live.LiveAnalysis;

/** Names what the views show, offers the rest, and has the button that takes a result over. */
final class SubjectBar {
    private final LiveAnalysis live = LiveAnalysis.get();
    private final Composite bar;
    private final Combo combo;
    private final Button button;
    private final Label filterLabel;
    private final Text filter;
    private List<NamedElement> subjects = List.of();
    private Optional<Step> step = Optional.empty();

    SubjectBar(Composite parent) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 5).spacing(6, 4).applyTo(bar);
        new Label(bar, SWT.NONE).setText("Show");
        combo = new Combo(bar, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        combo.addListener(
                SWT.Selection, event -> live.choose(subjects.get(combo.getSelectionIndex())));
        button = new Button(bar, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> step.ifPresent(live::take));
        filterLabel = new Label(bar, SWT.NONE);
        filterLabel.setText("Tests");
        GridDataFactory.swtDefaults().applyTo(filterLabel);
        filter = new Text(bar, SWT.BORDER);
        filter.setMessage("All. To fit some: speed>=70; material=Steel 10");
        GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(filter);
        filter.addListener(
                SWT.Modify,
                event -> live.changeChoices(it -> it.with(Choices.FILTER, filter.getText())));
        offer(Optional.empty());
    }

    void update() {
        subjects = live.subjects();
        String[] names = subjects.stream().map(SubjectBar::name).toArray(String[]::new);
        if (!Arrays.equals(names, combo.getItems())) {
            combo.setItems(names);
        }
        live.subject().map(subjects::indexOf).ifPresent(combo::select);
        boolean fitting = live.subject().orElse(null) instanceof TestSeries;
        Layouts.include(filterLabel, fitting);
        boolean changed = Layouts.include(filter, fitting);
        if (Layouts.include(bar, !subjects.isEmpty()) || changed) {
            bar.getParent().layout(true, true);
        }
        if (!filter.getText().equals(live.choices().value(Choices.FILTER))) {
            filter.setText(live.choices().value(Choices.FILTER));
        }
    }

    void offer(Optional<Step> offered) {
        step = offered;
        String label = offered.map(Step::label).orElse("");
        button.setEnabled(offered.isPresent());
        button.setToolTipText(
                offered.map(Step::explanation)
                        .map(LegacyActionTools::escapeMnemonics)
                        .orElse(null));
        if (Layouts.include(button, offered.isPresent()) || !label.equals(button.getText())) {
            button.setText(label);
            ((GridData) combo.getLayoutData()).horizontalSpan = offered.isPresent() ? 1 : 2;
            bar.layout(true);
        }
    }

    void markStale() {
        button.setEnabled(false);
    }

    private static String name(NamedElement subject) {
        return (subject instanceof Study ? "" : "Calibration on ") + Labels.name(subject);
    }
}
