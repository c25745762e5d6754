package org.shearline.ui.internal.fields;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.shearline.model.content.Values;
import org.shearline.ui.internal.values.Measure;

/** Ties the text of a field to the model. */
public interface Binding {
    /** The stored value as the field should show it. */
    String read();

    /**
     * The change that would store the text.
     *
     * @throws org.shearline.api.unit.ValueException if the text cannot be stored
     */
    Runnable parse(String text);

    /** A binding of two functions. */
    static Binding of(Supplier<String> reader, Function<String, Runnable> parser) {
        return new Binding() {
            @Override
            public String read() {
                return reader.get();
            }

            @Override
            public Runnable parse(String text) {
                return parser.apply(text);
            }
        };
    }

    /** The value of a key in a material, tool, regime, calibration or test. */
    static Binding value(EObject element, String key, Measure measure) {
        return of(
                () -> measure.show(Values.of(element).get(key)),
                text -> {
                    Object value = measure.read(text);
                    return () -> Values.set(element, key, value);
                });
    }

    /** A text attribute, unset while it is empty. */
    static Binding text(EObject element, EAttribute attribute) {
        return of(
                () -> Objects.toString(element.eGet(attribute), ""),
                text -> {
                    String stored = text.isBlank() ? null : text.replace("\r\n", "\n").strip();
                    return () -> element.eSet(attribute, stored);
                });
    }

    /** A number attribute, unset while the field is empty. */
    static Binding number(EObject element, EAttribute attribute, Measure measure) {
        return of(
                () -> element.eIsSet(attribute) ? measure.show(element.eGet(attribute)) : "",
                text -> {
                    Object value = measure.read(text);
                    return value == null
                            ? () -> element.eUnset(attribute)
                            : () -> element.eSet(attribute, value);
                });
    }
}
