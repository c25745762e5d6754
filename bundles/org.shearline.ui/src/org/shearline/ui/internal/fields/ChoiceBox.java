package org.shearline.ui.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A drop-down list whose items follow the model. */
final class ChoiceBox {
    private final Combo combo;
    private final Supplier<List<Choice>> source;
    private List<Choice> choices = List.of();

    ChoiceBox(Sheet sheet, Composite parent, Supplier<List<Choice>> source) {
        this.source = source;
        combo = new Combo(parent, SWT.READ_ONLY);
        sheet.toolkit().adapt(combo, true, false);
        combo.setVisibleItemCount(20);
        Tone.VALUE.apply(combo);
        combo.addListener(SWT.Selection, event -> choose());
        combo.addListener(SWT.MouseWheel, event -> scrollPage(sheet.scroller().control(), event));
        sheet.onRefresh(this::refresh);
    }

    Combo control() {
        return combo;
    }

    private void refresh() {
        choices = source.get();
        String[] labels = choices.stream().map(Choice::label).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        IntStream.range(0, labels.length)
                .filter(index -> choices.get(index).isCurrent())
                .findFirst()
                .ifPresentOrElse(combo::select, combo::deselectAll);
    }

    private void choose() {
        int index = combo.getSelectionIndex();
        if (index < 0) {
            return;
        }
        Runnable action = choices.get(index).action();
        // The action may open a dialog or replace the page, so the list must have closed first.
        combo.getDisplay()
                .asyncExec(
                        () -> {
                            action.run();
                            if (!combo.isDisposed()) {
                                refresh();
                            }
                        });
    }

    /** A wheel that passes over the list must move the page, not change the value. */
    private static void scrollPage(ScrolledComposite page, Event event) {
        event.doit = false;
        page.setOrigin(0, page.getOrigin().y - event.count * page.getVerticalBar().getIncrement());
    }
}
