package org.shearline.model.content;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.shearline.api.unit.Numbers;
import org.shearline.model.ModelFactory;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Parameter;
import org.shearline.model.Parameterized;
import org.shearline.model.Study;

/** The values of an element by key, whether it holds them in named attributes or parameters. */
public final class Values {
    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
    private static final Map<EStructuralFeature, String> KEYS = new ConcurrentHashMap<>();

    private Values() {}

    /** The key of an attribute: {@code uncutThickness} is {@code uncut_thickness}. */
    public static String key(EStructuralFeature feature) {
        return KEYS.computeIfAbsent(
                feature,
                f -> CAPITAL.matcher(f.getName()).replaceAll("_$0").toLowerCase(Locale.ROOT));
    }

    /** The named attributes of a class that are solver inputs, in the order of the file. */
    public static List<EAttribute> attributes(EClass type) {
        return Literals.PARAMETERIZED.isSuperTypeOf(type)
                ? Collections.unmodifiableList(type.getEAttributes())
                : List.of();
    }

    /** The named attribute that holds a key, if the class has one. */
    public static Optional<EAttribute> attribute(EClass type, String key) {
        return attributes(type).stream().filter(a -> key(a).equals(key)).findFirst();
    }

    /**
     * The values that are set, each a {@code Double} in the key's default unit or a {@code String}.
     * For a study they are its overrides. Blank text counts as not set.
     */
    public static Map<String, Object> of(EObject element) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (EAttribute attribute : attributes(element.eClass())) {
            Object value = element.eIsSet(attribute) ? element.eGet(attribute) : "";
            if (value instanceof Double) {
                values.put(key(attribute), value);
            } else if (!value.toString().isBlank()) {
                values.put(key(attribute), value.toString().strip());
            }
        }
        for (Parameter parameter : parameters(element)) {
            String text = parameter.getValue();
            if (parameter.getKey() != null && text != null && !text.isBlank()) {
                values.putIfAbsent(parameter.getKey(), numberOrText(text));
            }
        }
        return values;
    }

    /**
     * Sets a value in the named attribute of its key, or else as a parameter or a study's override.
     *
     * @param value a {@code Number}, a {@code String}, or null to unset
     * @throws IllegalArgumentException if the attribute holds a number and the value is not one
     */
    public static void set(EObject element, String key, Object value) {
        Optional<EAttribute> attribute = attribute(element.eClass(), key);
        if (attribute.isPresent()) {
            setAttribute(element, attribute.get(), value);
            return;
        }
        List<Parameter> parameters = parameters(element);
        if (value == null) {
            parameters.removeIf(parameter -> key.equals(parameter.getKey()));
            return;
        }
        parameters.stream()
                .filter(parameter -> key.equals(parameter.getKey()))
                .findFirst()
                .ifPresentOrElse(
                        parameter -> parameter.setValue(text(value)),
                        () -> parameters.add(parameter(key, value)));
    }

    /** A new parameter that holds a {@code Number} or a {@code String}. */
    public static Parameter parameter(String key, Object value) {
        Parameter parameter = ModelFactory.eINSTANCE.createParameter();
        parameter.setKey(key);
        parameter.setValue(text(value));
        return parameter;
    }

    /** A value as the file spells it. */
    public static String text(Object value) {
        return value instanceof Number number && Double.isFinite(number.doubleValue())
                ? Numbers.exact(number.doubleValue())
                : Objects.toString(value, "");
    }

    private static Object numberOrText(String text) {
        OptionalDouble number = PlainNumbers.parse(text);
        if (number.isPresent()) {
            return number.getAsDouble();
        }
        return text.strip();
    }

    private static void setAttribute(EObject element, EAttribute attribute, Object value) {
        if (value == null) {
            element.eUnset(attribute);
        } else if (attribute.getEType() == EcorePackage.Literals.ESTRING) {
            element.eSet(attribute, text(value));
        } else if (numberOrText(text(value)) instanceof Double number) {
            element.eSet(attribute, number);
        } else {
            throw new IllegalArgumentException(key(attribute) + " must be a number: " + value);
        }
    }

    private static List<Parameter> parameters(EObject element) {
        if (element instanceof Study study) {
            return study.getOverrides();
        }
        return element instanceof Parameterized owner ? owner.getParameters() : List.of();
    }
}
