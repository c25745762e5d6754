package org.shearline.ui.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.model.content.Values;
import org.shearline.ui.internal.values.Installed;
import org.shearline.ui.internal.values.Measure;

/** One field of a sheet: its label, its control, its unit, and a line of small text beneath. */
public final class Row {
    private static final int VALUE_WIDTH = 124;
    private static final int UNIT_WIDTH = 56;
    private static final int GAP = 6;

    private final Sheet sheet;
    private final Composite parent;
    private final String key;
    private final String title;
    private final Label label;

    private final List<LiveText> texts = new ArrayList<>();
    private int columnsLeft;
    private NoteLine noteLine;
    private Supplier<Note> note;

    /** Starts a row. Add its controls from left to right, and end it with {@link #note}. */
    public Row(Sheet sheet, Composite parent, String key, String title) {
        this.sheet = sheet;
        this.parent = parent;
        this.key = key;
        this.title = title;
        columnsLeft = ((GridLayout) parent.getLayout()).numColumns;
        label = sheet.toolkit().createLabel(parent, title.replace("&", "&&"), SWT.WRAP);
        place(label, GridDataFactory.swtDefaults());
    }

    /** The row of a quantity that an element holds under its key. */
    public static Row value(Sheet sheet, Composite parent, EObject element, String key) {
        Measure measure = Installed.measure(key);
        Quantity quantity = measure.quantity();
        Row row = new Row(sheet, parent, key, measure.title());
        Supplier<Object> stored = () -> Values.of(element).get(key);
        if (quantity.kind() == Quantity.Kind.CHOICE) {
            row.choice(() -> Choice.words(sheet, element, quantity), false);
        } else {
            row.valueText(quantity.label(), Binding.value(element, key, measure));
        }
        row.unit(measure.unit());
        return row.note(
                () ->
                        measure.problemWith(stored.get())
                                .map(Note::error)
                                .orElseGet(() -> Note.hint(measure.hint())));
    }

    /** Adds a short text field at the right of a label that takes the spare room. */
    public Text valueText(String name, Binding binding) {
        Text text = text(name, binding, SWT.SINGLE);
        placeShort(text, VALUE_WIDTH);
        return text;
    }

    /** Adds one of two text fields that share a row. */
    public Text narrowText(String name, Binding binding) {
        Text text = text(name, binding, SWT.SINGLE);
        placeShort(text, VALUE_WIDTH * 3 / 5);
        return text;
    }

    /** Adds a text field that takes the rest of the row; several lines high if asked. */
    public Text wideText(Binding binding, int lines) {
        Text text = text(title, binding, lines > 1 ? SWT.MULTI | SWT.WRAP : SWT.SINGLE);
        text.addListener(SWT.Traverse, Row::leaveOnTab);
        int height = lines > 1 ? lines * text.getLineHeight() : SWT.DEFAULT;
        place(text, wide().span(columnsLeft, 1).hint(Sheet.NARROW, height));
        return text;
    }

    /** Adds a drop-down list, as wide as a value or as the room allows. */
    public Row choice(Supplier<List<Choice>> choices, boolean isWide) {
        Combo combo = new ChoiceBox(sheet, parent, choices).control();
        sheet.register(key, combo);
        if (isWide) {
            place(combo, wide().span(columnsLeft - 1, 1));
        } else {
            placeShort(combo, VALUE_WIDTH);
        }
        return this;
    }

    /** Adds the symbol of a unit. */
    public Row unit(Unit unit) {
        Label symbol = sheet.toolkit().createLabel(parent, unit.symbol());
        int width = Math.max(UNIT_WIDTH, symbol.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        place(symbol, GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT));
        return this;
    }

    /** Adds a small button with an icon. */
    public ImageHyperlink button(Icon icon, String tip, Runnable action) {
        ImageHyperlink button = sheet.toolkit().createImageHyperlink(parent, SWT.CENTER);
        button.setImage(icon.image());
        button.setToolTipText(tip);
        Tone.HINT.apply(button);
        button.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(e -> action.run()));
        place(button, GridDataFactory.swtDefaults());
        return button;
    }

    /** Ends the row with its line of small text, which a problem in the field replaces. */
    public Row note(Supplier<Note> usual) {
        while (columnsLeft > 0) {
            skip();
        }
        note = usual;
        noteLine = new NoteLine(sheet, parent);
        sheet.onRefresh(
                () -> {
                    texts.forEach(LiveText::refresh);
                    showNote();
                });
        return this;
    }

    private void skip() {
        place(sheet.toolkit().createLabel(parent, ""), GridDataFactory.swtDefaults());
    }

    private Text text(String name, Binding binding, int style) {
        Text text = sheet.toolkit().createText(parent, "", style);
        sheet.register(key, text);
        Tone.VALUE.apply(text);
        Runnable statusChanged =
                () -> {
                    showNote();
                    sheet.scroller().layOut();
                    if (text.isFocusControl() && typingError().isPresent()) {
                        noteLine.scrollIntoView();
                    }
                };
        texts.add(new LiveText(sheet.session(), text, name, binding, statusChanged));
        return text;
    }

    private Optional<String> typingError() {
        return texts.stream().flatMap(text -> text.error().stream()).findFirst();
    }

    private void showNote() {
        Optional<String> typed = typingError();
        if (typed.isPresent()) {
            noteLine.set(Note.error(typed.get()).then(" Not stored; Esc goes back."));
            return;
        }
        Note usual = note.get();
        noteLine.set(
                usual.tone() == Tone.HINT
                        ? sheet.finding(key).map(sheet::noteOf).orElse(usual)
                        : usual);
    }

    private void placeShort(Control control, int width) {
        wide().indent(0, GAP).applyTo(label);
        // A hint is the inner width of a text but the outer width of a list.
        int trim = control.computeSize(width, SWT.DEFAULT).x - width;
        place(
                control,
                GridDataFactory.swtDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .hint(width - trim, SWT.DEFAULT));
    }

    private void place(Control control, GridDataFactory layout) {
        layout.indent(0, GAP).applyTo(control);
        columnsLeft -= ((GridData) control.getLayoutData()).horizontalSpan;

        sheet.scroller().reflow(control);
    }

    private static GridDataFactory wide() {
        return GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(Sheet.NARROW, SWT.DEFAULT);
    }

    private static void leaveOnTab(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = true;
        }
    }
}
