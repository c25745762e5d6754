package org.shearline.ui.internal.pages;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.shearline.api.Quantity;
import org.shearline.model.Parameter;
import org.shearline.model.Parameterized;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;
import org.shearline.ui.internal.fields.Picker;
import org.shearline.ui.internal.fields.Row;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.values.Installed;

/** The fields of an element's values, by section. Nothing that it holds is left without a field. */
final class ValueRows {
    private final Sheet sheet;
    private final Parameterized element;
    private final Set<String> shown = new HashSet<>();

    ValueRows(Sheet sheet, Parameterized element) {
        this.sheet = sheet;
        this.element = element;
        sheet.rebuildWhen(() -> !shown.containsAll(heldKeys()));
    }

    /** The keys of the named attributes, in the order of the file. */
    List<String> attributeKeys() {
        return Values.attributes(element.eClass()).stream().map(Values::key).toList();
    }

    /** The keys that the element has a value or a parameter for. */
    List<String> heldKeys() {
        Stream<String> parameters = element.getParameters().stream().map(Parameter::getKey);
        return Stream.concat(Values.of(element).keySet().stream(), parameters)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** A section of fields. One that is not essential starts folded while it has no value. */
    void section(String title, List<String> keys, boolean isEssential) {
        List<String> fresh = keys.stream().filter(shown::add).toList();
        boolean expanded = isEssential || !Collections.disjoint(keys, heldKeys());
        sheet.section(
                title,
                expanded,
                rows -> fresh.forEach(key -> Row.value(sheet, rows, element, key)));
    }

    /** A section for the values that have no field yet, to which the user can add any input. */
    void others(String title) {
        List<String> rest = heldKeys().stream().filter(key -> !shown.contains(key)).toList();
        Composite section = sheet.section(title, !rest.isEmpty());
        rest.forEach(key -> add(section, key));
        Composite buttons = sheet.buttons(section);
        sheet.button(
                buttons, "Add a Value…", () -> pick().ifPresent(key -> addAbove(buttons, key)));
    }

    private Optional<String> pick() {
        List<Quantity> free =
                Installed.inputs().stream().filter(input -> !shown.contains(input.key())).toList();
        String message = "Every study that uses " + Labels.of(element) + " gets this value.";
        return Picker.ofQuantities(sheet.context().shell(), "Add a Value", message, free)
                .one()
                .map(Quantity::key);
    }

    private void addAbove(Composite buttons, String key) {
        if (!buttons.isDisposed()) {
            add(buttons.getParent(), key);
            buttons.moveBelow(null);
            sheet.refresh();
            sheet.focus(key);
        }
    }

    private void add(Composite section, String key) {
        if (shown.add(key)) {
            Row.value(sheet, section, element, key);
        }
    }
}
