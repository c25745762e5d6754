package org.shearline.report.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.shearline.report.draw.Typesetting;
import org.shearline.report.draw.Typesetting.Run;
import org.shearline.report.figure.Figure;
import org.shearline.report.svg.Markup;
import org.shearline.report.svg.Svg;

/** Writes HTML. Every text and attribute is escaped, so a caller cannot forget to. */
final class Html {

    private static final List<String> INLINE =
            List.of("a", "b", "small", "span", "td", "th", "code");

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Opens an element; the attributes are names and values in turn. */
    Html open(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"");
                out.append(Markup.escape(attributes[i + 1])).append('"');
            }
        }
        out.append('>');
        open.push(tag);
        return this;
    }

    Html close() {
        String tag = open.pop();
        out.append("</").append(tag).append(INLINE.contains(tag) ? ">" : ">\n");
        return this;
    }

    Html text(String text) {
        out.append(Markup.escape(text));
        return this;
    }

    Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** A paragraph that keeps its line breaks; nothing for an empty text. */
    Html paragraph(String text, String style) {
        return text.isBlank() ? this : element("p", text.strip(), "class", style);
    }

    /** The citation that an element of the project gives. */
    Html source(String element, String citation) {
        return open("p", "class", "source")
                .element("b", element + ":")
                .text(" " + citation)
                .close();
    }

    Html symbol(String symbol) {
        return runs(Typesetting.symbol(symbol));
    }

    /** A text that may state values, as in "vc = 55 m/min". */
    Html typeset(String text) {
        return runs(Typesetting.line(text));
    }

    private Html runs(List<Run> runs) {
        for (Run run : runs) {
            String text =
                    Markup.escape(run.text())
                            .replace(" = ", "\u00a0=\u00a0")
                            .replace(" %", "\u00a0%");
            out.append(
                    switch (run.style()) {
                        case PLAIN -> text;
                        case SYMBOL -> "<i>" + text + "</i>";
                        case SUBSCRIPT -> "<sub>" + text + "</sub>";
                    });
        }
        return this;
    }

    /** Opens a table with plain headings, and its body; {@link #closeTable} ends both. */
    Html openTable(String... headings) {
        open("table").open("thead").open("tr");
        for (String heading : headings) {
            element("th", heading, "scope", "col");
        }
        return close().close().open("tbody");
    }

    Html row(String... cells) {
        open("tr");
        for (String cell : cells) {
            element("td", cell);
        }
        return close();
    }

    Html closeTable() {
        return close().close();
    }

    Html svg(Figure figure) {
        out.append(Svg.element(figure));
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
