package org.shearline.ui.internal.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.shearline.model.content.Labels;
import org.shearline.ui.internal.state.EditorSession;
import org.shearline.ui.internal.state.Finding;
import org.shearline.ui.internal.values.Sentences;

/** One page of the editor. It keeps the page's fields in step with the model. */
public final class Sheet {
    /** A width hint that lets a control shrink with the page, wrapping its text. */
    public static final int NARROW = 60;

    private static final String KEY = "key";
    private static final int COLUMNS = 4;

    private final PageContext context;
    private final Object node;
    private final Composite page;
    private final Scroller scroller;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<BooleanSupplier> outdated = new ArrayList<>();
    private final Map<String, Control> fields = new HashMap<>();
    private final Map<String, Supplier<String>> placeholders = new HashMap<>();
    private final Map<Section, Runnable> unfilled = new HashMap<>();
    private EditorSession.Revealer revealer = (part, key) -> focus(key);

    /** An empty sheet for a node of the tree. */
    public Sheet(Composite parent, PageContext context, Object node) {
        this.context = context;
        this.node = node;
        page = context.toolkit().createComposite(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        scroller = new Scroller(page, context.toolkit());
    }

    public EditorSession session() {
        return context.session();
    }

    public PageContext context() {
        return context;
    }

    public FormToolkit toolkit() {
        return context.toolkit();
    }

    public Scroller scroller() {
        return scroller;
    }

    /** The whole page. What is put in it above the scroller stays in view. */
    public Composite page() {
        return page;
    }

    /** A grid of one column, which holds the sections. */
    public Composite body() {
        return scroller.body();
    }

    Font smallFont() {
        return context.smallFont();
    }

    /** A grid for rows, without a heading. */
    public Composite rows() {
        Composite rows = grid(body());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(rows);
        return rows;
    }

    /** A grid for rows, under a heading that folds it away. */
    public Composite section(String title, boolean expanded) {
        // A title bar would be drawn with white flaws in the dark theme at 200 %.
        Section section = toolkit().createSection(body(), ExpandableComposite.TWISTIE);
        section.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        section.setSeparatorControl(Tone.line(section));
        section.setText(title);
        GridDataFactory.fillDefaults().grab(true, false).hint(NARROW, SWT.DEFAULT).applyTo(section);
        Composite rows = grid(section);
        section.setClient(rows);
        section.setExpanded(expanded || context.unfolded(node).contains(title));
        section.addExpansionListener(
                IExpansionListener.expansionStateChangedAdapter(
                        event -> {
                            if (event.getState()) {
                                context.unfolded(node).add(title);
                            } else {
                                context.unfolded(node).remove(title);
                            }
                            fill(section);
                        }));
        return rows;
    }

    /** A section whose rows, which are slow to make, are made only once it is unfolded. */
    public void section(String title, boolean expanded, Consumer<Composite> filler) {
        Composite rows = section(title, expanded);
        Section section = (Section) rows.getParent();
        if (section.isExpanded()) {
            filler.accept(rows);
        } else {
            unfilled.put(section, () -> filler.accept(rows));
        }
    }

    /** Adds a line of small text that is kept up to date. */
    public void note(Composite parent, Supplier<Note> note) {
        NoteLine line = new NoteLine(this, parent);
        onRefresh(() -> line.set(note.get()));
    }

    /** Adds a line that heads the rows after it. */
    public void subheading(Composite parent, Supplier<Note> words) {
        NoteLine line = new NoteLine(this, parent);
        line.makeHeading();
        onRefresh(() -> line.set(words.get()));
    }

    /** Adds a row of buttons, which wraps; fill it with {@link #button}. */
    public Composite buttons(Composite parent) {
        Composite row = toolkit().createComposite(parent);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(6).margins(0, 3).applyTo(row);
        GridDataFactory.fillDefaults()
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .grab(true, false)
                .hint(NARROW, SWT.DEFAULT)
                .applyTo(row);
        return row;
    }

    /** Adds a push button. */
    public Button button(Composite parent, String label, Runnable action) {
        Button button = toolkit().createButton(parent, label, SWT.PUSH);
        button.addListener(SWT.Selection, event -> action.run());
        Tone.VALUE.apply(button);
        return button;
    }

    /** Runs after every change of the model, in the order of the calls. */
    public void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    /** Has the page built anew once the model needs other fields than it has. */
    public void rebuildWhen(BooleanSupplier condition) {
        outdated.add(condition);
    }

    /** Has the page built anew once the value is another than now. */
    public void rebuildOnChange(Supplier<Object> value) {
        Object first = value.get();
        rebuildWhen(() -> !Objects.equals(first, value.get()));
    }

    /** Whether the page must be built anew before it can be refreshed. */
    public boolean isOutdated() {
        return outdated.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }

    /** Shows the model's present values. */
    public void refresh() {
        refreshers.forEach(Runnable::run);
        scroller.layOut();
    }

    /** Makes the control the one that problems with this key lead to. */
    public void register(String key, Control field) {
        field.setData(KEY, key);
        fields.putIfAbsent(key, field);
    }

    /** Shows a value in the field with the key, if there is one, while it has none of its own. */
    public void placeholder(String key, Supplier<String> inherited) {
        placeholders.put(key, inherited);
        if (fields.get(key) instanceof Text text) {
            onRefresh(
                    () -> {
                        String message = inherited.get();
                        if (!message.equals(text.getMessage())) {
                            text.setMessage(message);
                        }
                    });
        }
    }

    String placeholder(String key) {
        return placeholders.getOrDefault(key, () -> "").get();
    }

    /** The key of the field that has the focus. */
    public Optional<String> focusedKey() {
        return fields.keySet().stream().filter(key -> fields.get(key).isFocusControl()).findAny();
    }

    /** Lets the page find the place of a problem in its own way. */
    public void onReveal(EditorSession.Revealer own) {
        revealer = own;
    }

    /** Goes to the field of a part of the page's element. */
    public void reveal(EObject part, String key) {
        revealer.focus(part, key);
    }

    /** Unfolds and focuses the field with the key, if there is one. */
    public void focus(String key) {
        if (!key.isEmpty() && !fields.containsKey(key)) {
            List.copyOf(unfilled.keySet()).forEach(this::fill);
        }
        Control field = fields.get(key);
        if (field == null) {
            return;
        }
        if (field.getParent().getParent() instanceof Section section && !section.isExpanded()) {
            section.setExpanded(true);
            fill(section);
        }
        field.setFocus();
        scroller.control().showControl(field);
        if (field instanceof Text text) {
            text.selectAll();
        }
    }

    /** Puts the caret at the end of the field with the key, so that typing can go on. */
    public void continueIn(String key) {
        Control field = fields.get(key);
        if (field != null && field.setFocus() && field instanceof Text text) {
            text.setSelection(text.getCharCount());
        }
    }

    /** A problem's message, without the name of the element whose page this is. */
    public Note noteOf(Finding finding) {
        String prefix = node instanceof EObject element ? Labels.of(element) + ": " : "";
        String message = finding.message();
        return Note.of(
                finding.isError() ? Tone.ERROR : Tone.WARNING,
                Sentences.of(
                        message.startsWith(prefix) ? message.substring(prefix.length()) : message));
    }

    /** The first problem found in the field with the key. */
    public Optional<Finding> finding(String key) {
        return context.findingsIn(node).stream().filter(f -> f.key().equals(key)).findFirst();
    }

    /** The element's problems that no visible field shows. */
    public List<Finding> otherFindings() {
        return context.findingsIn(node).stream().filter(f -> !fields.containsKey(f.key())).toList();
    }

    private void fill(Section section) {
        Optional.ofNullable(unfilled.remove(section)).ifPresent(Runnable::run);
        scroller.reflow(section.getClient());
        refresh();
    }

    private Composite grid(Composite parent) {
        Composite grid = toolkit().createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(6, 1).applyTo(grid);
        return grid;
    }
}
