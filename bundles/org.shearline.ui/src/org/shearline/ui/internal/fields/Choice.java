package org.shearline.ui.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.shearline.api.Quantity;
import org.shearline.model.content.Values;
import org.shearline.ui.internal.state.EditorSession;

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

    /** The words of a choice quantity, for an element that holds it under its key. */
    public static List<Choice> words(EditorSession session, EObject element, Quantity quantity) {
        Object stored = Values.of(element).get(quantity.key());
        Function<String, Runnable> store =
                word ->
                        () ->
                                session.edit(
                                        "Change " + quantity.label(),
                                        () -> Values.set(element, quantity.key(), word));
        List<Choice> choices = new ArrayList<>();
        choices.add(new Choice("(not set)", stored == null, store.apply(null)));
        for (String word : quantity.choices()) {
            choices.add(new Choice(word, word.equals(stored), store.apply(word)));
        }
        if (choices.stream().noneMatch(Choice::isCurrent)) {
            choices.add(current(Values.text(stored)));
        }
        return choices;
    }
}
