package org.shearline.model.file;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.content.Values;

/** The vocabulary of a project file, derived from the Ecore model. */
public final class Format {
    /** The version that is written, and the newest that is read. */
    public static final int VERSION = 1;

    /** The largest file that is read, in bytes. */
    public static final int MAX_BYTES = 64 << 20;

    /** The most tags in a file. With the next limit it bounds the memory that a file can claim. */
    static final int MAX_TAGS = 1_000_000;

    /** The most libraries, materials, tools, regimes, series, calibrations and studies together. */
    static final int MAX_TOP_LEVEL = 20_000;

    static final String ROOT = "shearline";

    /** The anchor of a comment that stands before its node's own start tag. */
    static final String BEFORE_NODE = "";

    /** The anchor of a comment that stands before its node's end tag. */
    static final String END_OF_NODE = "/";

    private static final Map<EClass, Map<String, EStructuralFeature>> CHILDREN =
            new ConcurrentHashMap<>();

    private Format() {}

    /** The features stored as child elements, by tag and in the order of the file. */
    public static Map<String, EStructuralFeature> children(EClass type) {
        return CHILDREN.computeIfAbsent(type, Format::findChildren);
    }

    /** Whether a feature holds parts of its own, as opposed to values or references. */
    public static boolean isContainment(EStructuralFeature feature) {
        return feature instanceof EReference reference && reference.isContainment();
    }

    /** The tag of a feature: its key, in the singular. */
    public static String tag(EStructuralFeature feature) {
        String key = Values.key(feature);
        if (!feature.isMany() || "series".equals(key)) {
            return key;
        }
        return key.endsWith("ies")
                ? key.substring(0, key.length() - "ies".length()) + "y"
                : key.substring(0, key.length() - 1);
    }

    /** The limit that a file of this size passes, in words, if it passes one. */
    static Optional<String> limitPassed(long bytes, int tags, int topLevel) {
        if (bytes > MAX_BYTES) {
            return Optional.of("the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        if (tags > MAX_TAGS) {
            return Optional.of("the limit of " + MAX_TAGS + " elements and values");
        }
        return topLevel > MAX_TOP_LEVEL
                ? Optional.of("the limit of " + MAX_TOP_LEVEL + " top-level elements")
                : Optional.empty();
    }

    /** The feature that is stored as an XML attribute: the id, the key, or none. */
    static Optional<EAttribute> identity(EClass type) {
        return type.getEAllAttributes().stream().filter(Format::isIdentity).findFirst();
    }

    private static boolean isIdentity(EStructuralFeature feature) {
        return feature == Literals.ELEMENT__ID || feature == Literals.KEYED__KEY;
    }

    private static Map<String, EStructuralFeature> findChildren(EClass type) {
        Map<String, EStructuralFeature> children = new LinkedHashMap<>();
        type.getEAllStructuralFeatures().stream()
                .filter(f -> !f.isTransient() && !isIdentity(f) && f != Literals.NODE__COMMENTS)
                .sorted(Comparator.comparing(Format::isContainment))
                .forEach(feature -> children.put(tag(feature), feature));
        return Collections.unmodifiableMap(children);
    }
}
