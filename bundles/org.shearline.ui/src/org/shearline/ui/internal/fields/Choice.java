package org.shearline.ui.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.shearline.api.Quantity;
import org.shearline.model.content.Values;

/**
 * An item of a drop-down list.
 *
 * @param isCurrent whether it stands for what the model holds
 * @param action what choosing it does
 */
public record Choice(String label, boolean isCurrent, Runnable action) {
    /** An item that only says what the model holds. */
    public static Choice current(String label) {
        return new Choice(label, true, () -> {});
    }

    /** The item that gives no value, which names the value that then applies, if there is one. */
    public static Choice unset(String otherwise, boolean isCurrent, Runnable action) {
        return new Choice(
                "(" + (otherwise.isEmpty() ? "not set" : otherwise) + ")", isCurrent, action);
    }

    /** The words of a choice quantity, for an element that holds it under its key. */
    static List<Choice> words(Sheet sheet, EObject element, Quantity quantity) {
        Object stored = Values.of(element).get(quantity.key());
        Function<String, Runnable> store =
                word ->
                        () ->
                                sheet.session()
                                        .edit(
                                                "Change " + quantity.label(),
                                                () -> Values.set(element, quantity.key(), word));
        List<Choice> choices = new ArrayList<>();
        choices.add(unset(sheet.placeholder(quantity.key()), stored == null, store.apply(null)));
        for (String word : quantity.choices()) {
            choices.add(new Choice(word, word.equals(stored), store.apply(word)));
        }
        if (choices.stream().noneMatch(Choice::isCurrent)) {
            choices.add(current(Values.text(stored)));
        }
        return choices;
    }
}
