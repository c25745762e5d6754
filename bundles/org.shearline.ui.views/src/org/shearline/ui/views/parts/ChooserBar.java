package org.shearline.ui.views.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.shearline.ui.views.analysis.Chooser;
import org.shearline.ui.views.analysis.Chooser.Option;

/** Labelled drop-down lists in as few rows as fit. They are kept while their ids stay the same. */
final class ChooserBar {
    /** The label of the list of figures, whose long titles get more room. */
    static final String FIGURE = "Figure";

    private static final int LEAST_WIDTH = 175;

    private final Composite bar;
    private final BiConsumer<String, String> chosen;
    private final List<Combo> combos = new ArrayList<>();
    private List<Chooser> choosers = List.of();

    ChooserBar(Composite parent, BiConsumer<String, String> chosen) {
        this.chosen = chosen;
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
        GridLayoutFactory.fillDefaults().margins(8, 4).spacing(6, 4).applyTo(bar);
    }

    /** Returns whether the bar has changed its shape. */
    boolean show(List<Chooser> shown) {
        boolean rebuilt = !labels(shown).equals(labels(choosers));
        choosers = shown;
        if (rebuilt) {
            Arrays.stream(bar.getChildren()).forEach(Control::dispose);
            combos.clear();
            shown.forEach(this::create);
            Layouts.include(bar, !shown.isEmpty());
        }
        for (int i = 0; i < shown.size(); i++) {
            fill(combos.get(i), shown.get(i));
        }
        GridLayout layout = (GridLayout) bar.getLayout();
        int before = layout.numColumns;
        layout.numColumns = 2 * perRow();
        return rebuilt || before != layout.numColumns;
    }

    private int perRow() {
        double most = Math.max(1, bar.getParent().getSize().x / LEAST_WIDTH);
        double count = Math.max(1, choosers.size());
        return (int) Math.ceil(count / Math.ceil(count / most));
    }

    private static List<String> labels(List<Chooser> choosers) {
        return choosers.stream().map(Chooser::label).toList();
    }

    private void create(Chooser chooser) {
        int position = combos.size();
        new Label(bar, SWT.NONE).setText(chooser.label());
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setVisibleItemCount(20);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(chooser.label().equals(FIGURE) ? LEAST_WIDTH : LEAST_WIDTH / 2, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(
                SWT.Selection,
                event -> {
                    Chooser now = choosers.get(position);
                    chosen.accept(now.id(), now.options().get(combo.getSelectionIndex()).value());
                });
        combos.add(combo);
    }

    private static void fill(Combo combo, Chooser chooser) {
        String[] labels = chooser.options().stream().map(Option::label).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        int index = chooser.options().stream().map(Option::value).toList().indexOf(chooser.value());
        combo.select(Math.max(0, index));
    }
}
