package org.shearline.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.shearline.model.Project;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Parses a project file with DTDs and external entities off. References stay unresolved. */
final class ProjectReader {
    private static final Pattern CONFLICT_MARKER = Pattern.compile("^<{7} ", Pattern.MULTILINE);

    private ProjectReader() {}

    static Project read(byte[] bytes, Path file) throws ProjectException {
        if (bytes.length > Format.MAX_BYTES) {
            throw tooLarge(file);
        }
        String text = Decoder.decode(bytes, file);
        if (text.isBlank()) {
            throw new ProjectException(file, 1, "the file is empty");
        }
        if (!text.stripLeading().startsWith("<")) {
            throw new ProjectException(file, 1, "not a Shearline project: the file is not XML");
        }
        ProjectHandler handler = new ProjectHandler(file);
        try {
            parser(handler).parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            handler.add(malformed(text, file, e));
        } catch (ProjectHandler.Refusal e) {
            handler.add(Problem.unreadable(file, e.line(), e.getMessage()));
        } catch (SAXException | ParserConfigurationException | IOException e) {
            handler.add(Problem.unreadable(file, 1, "not well-formed XML: " + e.getMessage()));
        }
        return handler.result();
    }

    static ProjectException tooLarge(Path file) {
        return new ProjectException(
                file,
                1,
                "the file is larger than the limit of " + (Format.MAX_BYTES >> 20) + " MiB");
    }

    private static Problem malformed(String text, Path file, SAXParseException cause) {
        Matcher marker = CONFLICT_MARKER.matcher(text);
        if (marker.find()) {
            return Problem.unreadable(
                    file,
                    Decoder.lineAt(text, marker.start()),
                    "git left conflict markers here; run 'git merge --abort' and 'shearline"
                            + " git-setup', then merge again");
        }
        String message =
                text.contains("</" + Format.ROOT)
                        ? "not well-formed XML: " + cause.getMessage() + hint(cause)
                        : "the file is cut short: it ends before </" + Format.ROOT + ">";
        return Problem.unreadable(file, Math.max(1, cause.getLineNumber()), message);
    }

    private static String hint(SAXParseException cause) {
        return String.valueOf(cause.getMessage()).contains("entity")
                ? " In text, write & as &amp;."
                : "";
    }

    private static XMLReader parser(ProjectHandler handler)
            throws SAXException, ParserConfigurationException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        XMLReader parser = factory.newSAXParser().getXMLReader();
        parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
        parser.setContentHandler(handler);
        parser.setErrorHandler(handler);
        return parser;
    }
}
