package org.shearline.model.file;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EcorePackage;
import org.shearline.model.content.PlainNumbers;

/** Reads the text of a named attribute as a value of its type. */
final class AttributeText {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[+-]?\\d{1,9}");

    /** A draft may hold these; it must read back so that validation can point at them. */
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private AttributeText() {}

    /** The value, or nothing if the text does not fit the type. */
    static Optional<Object> parse(EAttribute attribute, String text) {
        EDataType type = attribute.getEAttributeType();
        String bare = text.strip();
        if (type == EcorePackage.Literals.EDOUBLE) {
            return NOT_FINITE.contains(bare)
                    ? Optional.of(Double.valueOf(bare))
                    : PlainNumbers.parse(bare).stream()
                            .<Object>mapToObj(Double::valueOf)
                            .findFirst();
        }
        if (type == EcorePackage.Literals.EINT) {
            boolean whole = WHOLE_NUMBER.matcher(bare).matches();
            return whole ? Optional.of(Integer.valueOf(bare)) : Optional.empty();
        }
        if (type instanceof EEnum choices) {
            return Optional.ofNullable(choices.getEEnumLiteral(bare))
                    .map(EEnumLiteral::getInstance);
        }
        return Optional.of(text);
    }

    /** What {@link #parse} accepts, in words. */
    static String expected(EAttribute attribute) {
        if (attribute.getEAttributeType() instanceof EEnum choices) {
            return choices.getELiterals().stream()
                    .map(EEnumLiteral::getName)
                    .collect(Collectors.joining(" or "));
        }
        return attribute.getEAttributeType() == EcorePackage.Literals.EINT
                ? "a whole number of at most nine digits"
                : "a number with a decimal point and no unit, such as 0.25";
    }
}
