package org.shearline.report.html;

import java.util.List;
import org.shearline.api.Diagnostic;
import org.shearline.engine.DiagnosticSummary.Entry;

/** The diagnostics of a study, under their heading; nothing if there are none. */
final class DiagnosticList {

    private DiagnosticList() {}

    /** Those of a single case. */
    static void write(Page page, List<Diagnostic> diagnostics) {
        write(
                page,
                diagnostics.stream().map(it -> new Entry(it, 1, List.of(1L), false)).toList(),
                1);
    }

    /** Merged ones, each with the message of its first case. */
    static void write(Page page, List<Entry> entries, int cases) {
        if (entries.isEmpty()) {
            return;
        }
        page.heading("Diagnostics");
        Html html = page.html().open("ul", "class", "diagnostics");
        for (Entry entry : entries) {
            String severity = entry.first().severity().word();
            html.open("li", "class", severity).element("b", severity).text(" ");
            html.element("code", entry.first().code());
            html.text((cases == 1 ? "" : " in " + entry.where(cases)) + ". ");
            if (entry.messagesDiffer()) {
                html.element("span", "Case " + entry.caseNumbers().get(0) + ": ", "class", "quiet");
            }
            html.text(entry.first().message()).close();
        }
        html.close();
    }
}
