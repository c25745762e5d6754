package org.shearline.model.file;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shearline.model.Comment;
import org.shearline.model.Element;
import org.shearline.model.Keyed;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Node;
import org.shearline.model.Parameter;
import org.shearline.model.Project;
import org.shearline.model.content.Values;

/** Writes a project in the one standard layout: a value a line, in the order of the model. */
final class ProjectWriter {
    private static final String INDENT = "  ";

    private final StringBuilder xml = new StringBuilder();
    private final Lines lines = new Lines();
    private final ReferenceNames names;
    private int line = 1;
    private int counted;
    private int tags;

    ProjectWriter(Project project) {
        names = new ReferenceNames(project);
        xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        writeNode(Format.ROOT, project, 0);
    }

    byte[] bytes() {
        return xml.toString().getBytes(StandardCharsets.UTF_8);
    }

    int tags() {
        return tags;
    }

    Lines lines() {
        return lines;
    }

    private void writeNode(String tag, Node node, int depth) {
        writeComments(node, Format.BEFORE_NODE::equals, depth);
        lines.note(node, null, line());
        startTag(tag, depth);
        if (node instanceof Project) {
            writeAttribute("version", Integer.toString(Format.VERSION));
        } else if (node instanceof Element element) {
            writeAttribute("id", element.getId());
        } else if (node instanceof Keyed keyed) {
            writeAttribute("key", keyed.getKey());
        }
        if (node instanceof Parameter parameter) {
            endWithText(tag, parameter.getValue());
            return;
        }
        xml.append(">\n");
        Set<String> written = new HashSet<>(Set.of(Format.BEFORE_NODE));
        for (var child : Format.children(node.eClass()).entrySet()) {
            if (node.eIsSet(child.getValue())) {
                writeComments(node, child.getKey()::equals, depth + 1);
                writeFeature(child.getKey(), node, child.getValue(), depth + 1);
                written.add(child.getKey());
            }
        }
        writeComments(node, anchor -> !written.contains(anchor), depth + 1);
        xml.append(INDENT.repeat(depth)).append("</").append(tag).append(">\n");
    }

    private void writeFeature(String tag, Node node, EStructuralFeature feature, int depth) {
        lines.note(node, feature, line());
        Object content = node.eGet(feature);
        for (Object value : content instanceof List<?> list ? list : List.of(content)) {
            if (Format.isContainment(feature)) {
                xml.append(node instanceof Project ? "\n" : "");
                writeNode(tag, (Node) value, depth);
            } else if (value instanceof Element target) {
                String name = names.of(target);
                lines.note(node, List.of(feature, name), line());
                startTag(tag, depth);
                writeAttribute("ref", name);
                xml.append("/>\n");
            } else {
                startTag(tag, depth);
                endWithText(tag, Values.text(value));
            }
        }
    }

    private void writeComments(Node node, Predicate<String> anchored, int depth) {
        if (!node.eIsSet(Literals.NODE__COMMENTS)) {
            return;
        }
        for (Comment comment : node.getComments()) {
            if (anchored.test(comment.anchor())) {
                xml.append(INDENT.repeat(depth));
                tags++;
                xml.append("<!--").append(comment.text()).append("-->\n");
            }
        }
    }

    private void startTag(String tag, int depth) {
        tags++;
        xml.append(INDENT.repeat(depth)).append('<').append(tag);
    }

    private void writeAttribute(String name, String value) {
        xml.append(' ').append(name).append("=\"");
        Escapes.append(xml, Objects.toString(value, ""), true);
        xml.append('"');
    }

    private void endWithText(String tag, String text) {
        xml.append('>');
        Escapes.append(xml, Objects.toString(text, ""), false);
        xml.append("</").append(tag).append(">\n");
    }

    private int line() {
        while (counted < xml.length()) {
            if (xml.charAt(counted++) == '\n') {
                line++;
            }
        }
        return line;
    }
}
