package org.shearline.model.file;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.model.Element;
import org.shearline.model.Keyed;
import org.shearline.model.ModelFactory;
import org.shearline.model.ModelPackage.Literals;
import org.shearline.model.Node;
import org.shearline.model.Parameter;
import org.shearline.model.Project;
import org.shearline.model.content.Ids;
import org.shearline.model.content.PlainNumbers;
import org.shearline.model.content.References;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Builds a project from SAX events. Whatever the model has no place for is refused, since a save
 * would drop it; that also bounds the depth of nesting.
 */
final class ProjectHandler extends DefaultHandler2 {
    private static final int MAX_PROBLEMS = 20;
    private static final int MAX_QUOTED = 40;

    private final Path file;
    private final Project project = ModelFactory.eINSTANCE.createProject();
    private final Lines lines = new Lines();
    private final CommentReader comments = new CommentReader();
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Integer> idLines = new HashMap<>();
    private final Map<String, String> sharedKeys = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private Locator locator;
    private int tags;
    private int topLevel;

    /** An open tag: a node if the feature is null, or else one value of that node. */
    private record Open(String tag, Node node, EStructuralFeature feature) {}

    /** Ends the reading at something that makes the rest meaningless. */
    static final class Refusal extends SAXException {
        private static final long serialVersionUID = 1L;
        private final int line;

        Refusal(int line, String message) {
            super(message);
            this.line = line;
        }

        int line() {
            return line;
        }
    }

    ProjectHandler(Path file) {
        this.file = file;
    }

    void add(Problem problem) {
        problems.add(problem);
    }

    Project result() throws ProjectException {
        if (!problems.isEmpty()) {
            throw new ProjectException(problems);
        }
        comments.reach(project, Format.END_OF_NODE, 0);
        Ids.derive(project);
        ProjectResource resource = ProjectResource.of(project);
        resource.setPath(file);
        resource.setLines(lines);
        resource.setTags(tags);
        return project;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws Refusal {
        throw new Refusal(line(), "a project file may not have a DOCTYPE or entities");
    }

    @Override
    public void processingInstruction(String target, String data) throws Refusal {
        report("unknown processing instruction " + quote(target));
    }

    @Override
    public void comment(char[] characters, int start, int length) throws Refusal {
        count(false);
        comments.comment(new String(characters, start, length), line());
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void startElement(String uri, String local, String tag, Attributes attributes)
            throws Refusal {
        if (open.isEmpty()) {
            startRoot(tag, attributes);
            return;
        }
        Open parent = open.peek();
        EStructuralFeature feature = feature(parent, tag);
        count(parent.node() instanceof Project && Format.isContainment(feature));
        refuseText(parent);
        if (!feature.isMany() && !lines.note(parent.node(), feature, line())) {
            report("<" + tag + "> is given twice in this <" + parent.tag() + ">");
        }
        if (Format.isContainment(feature)) {
            Node node = (Node) EcoreUtil.create((EClass) feature.getEType());
            References.putNew(parent.node(), feature, node);
            readIdentity(tag, node, attributes);
            startNode(tag, node);
        } else {
            startValue(new Open(tag, parent.node(), feature), attributes);
        }
    }

    @Override
    public void endElement(String uri, String local, String tag) throws Refusal {
        Open closed = open.pop();
        if (closed.feature() instanceof EAttribute attribute) {
            readValue(closed, attribute);
        } else {
            refuseText(closed);
        }
        if (closed.feature() == null) {
            comments.reach(closed.node(), Format.END_OF_NODE, line());
        }
    }

    private void count(boolean isTopLevel) throws Refusal {
        tags++;
        topLevel += isTopLevel ? 1 : 0;
        Optional<String> limit = Format.limitPassed(0, tags, topLevel);
        if (limit.isPresent()) {
            throw new Refusal(line(), "the file passes " + limit.get());
        }
    }

    private void startRoot(String tag, Attributes attributes) throws Refusal {
        if (!Format.ROOT.equals(tag)) {
            throw new Refusal(line(), "not a Shearline project: it starts with " + quote(tag));
        }
        String version = Objects.toString(attributes.getValue("version"), "").strip();
        if (!version.equals(Integer.toString(Format.VERSION))) {
            throw new Refusal(line(), versionMessage(version));
        }
        refuseOtherAttributes(tag, attributes, "version");
        startNode(tag, project);
    }

    private static String versionMessage(String version) {
        if (PlainNumbers.parse(version).orElse(0) > Format.VERSION) {
            return "the file has format version "
                    + version
                    + ", from a newer Shearline; this one"
                    + " reads version "
                    + Format.VERSION
                    + ". Update Shearline to open it";
        }
        return "the format version is "
                + (version.isEmpty() ? "missing" : quote(version))
                + "; expected version=\""
                + Format.VERSION
                + "\"";
    }

    private EStructuralFeature feature(Open parent, String tag) throws Refusal {
        String unknown = "unknown element " + quote(tag) + " in <" + parent.tag() + ">";
        if (parent.feature() != null) {
            throw new Refusal(line(), unknown + "; is </" + parent.tag() + "> missing?");
        }
        Map<String, EStructuralFeature> children = Format.children(parent.node().eClass());
        if (!children.containsKey(tag)) {
            throw new Refusal(
                    line(), unknown + "; it can hold " + String.join(", ", children.keySet()));
        }
        return children.get(tag);
    }

    private void startNode(String tag, Node node) {
        lines.note(node, null, line());
        comments.reach(node, Format.BEFORE_NODE, line());
        open.push(
                new Open(tag, node, node instanceof Parameter ? Literals.PARAMETER__VALUE : null));
    }

    private void readIdentity(String tag, Node node, Attributes attributes) throws Refusal {
        String name = Format.identity(node.eClass()).map(EAttribute::getName).orElse("");
        refuseOtherAttributes(tag, attributes, name);
        String value = attributes.getValue(name);
        if (node instanceof Keyed keyed) {
            if (value == null) {
                report("<" + tag + "> needs a key, as in <" + tag + " key=\"rake\">");
            } else {
                keyed.setKey(sharedKeys.computeIfAbsent(value, Escapes::decode));
            }
        } else if (node instanceof Element element && value != null) {
            readId(element, Escapes.decode(value));
        }
    }

    private void readId(Element element, String id) throws Refusal {
        Integer earlier = idLines.putIfAbsent(id, line());
        if (!Ids.isValid(id)) {
            report("the id " + quote(id) + " must be one word without '#'");
        } else if (earlier != null) {
            report("duplicate id " + quote(id) + ": line " + earlier + " has it too");
        }
        element.setId(id);
    }

    private void startValue(Open value, Attributes attributes) throws Refusal {
        lines.note(value.node(), value.feature(), line());
        comments.reach(value.node(), value.tag(), line());
        open.push(value);
        if (!(value.feature() instanceof EReference reference)) {
            refuseOtherAttributes(value.tag(), attributes, "");
            return;
        }
        refuseOtherAttributes(value.tag(), attributes, "ref");
        String name = Escapes.decode(Objects.toString(attributes.getValue("ref"), ""));
        if (name.isEmpty()) {
            report("<" + value.tag() + "> needs the id of its target, as in ref=\"steel-10\"");
        } else if (!lines.note(value.node(), List.of(reference, name), line())) {
            report(value.tag() + " " + quote(name) + " is named twice");
        }
        References.putNew(value.node(), reference, ReferenceNames.unresolved(reference, name));
    }

    private void readValue(Open value, EAttribute attribute) throws Refusal {
        String content = Escapes.decode(text.toString());
        text.setLength(0);
        Optional<Object> parsed = AttributeText.parse(attribute, content);
        if (parsed.isPresent()) {
            References.putNew(value.node(), attribute, parsed.get());
        } else {
            String expected = AttributeText.expected(attribute);
            report(value.tag() + " is " + quote(content) + " but must be " + expected);
        }
    }

    private void refuseText(Open owner) throws Refusal {
        // Text pasted from a web page or a mail is indented with no-break spaces.
        if (!text.toString().replace('\u00A0', ' ').isBlank()) {
            report("stray text " + quote(text.toString()) + " in <" + owner.tag() + ">");
        }
        text.setLength(0);
    }

    private void refuseOtherAttributes(String tag, Attributes attributes, String allowed)
            throws Refusal {
        for (int i = 0; i < attributes.getLength(); i++) {
            if (!allowed.equals(attributes.getQName(i))) {
                report("unknown attribute " + quote(attributes.getQName(i)) + " of <" + tag + ">");
            }
        }
    }

    private void report(String message) throws Refusal {
        if (problems.size() == MAX_PROBLEMS) {
            throw new Refusal(line(), "more problems follow; mend the ones above first");
        }
        problems.add(Problem.unreadable(file, line(), message));
    }

    private int line() {
        return locator == null ? 1 : locator.getLineNumber();
    }

    private static String quote(String found) {
        String bare = found.strip();
        String start = bare.length() > MAX_QUOTED ? bare.substring(0, MAX_QUOTED) + "..." : bare;
        return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
    }
}
