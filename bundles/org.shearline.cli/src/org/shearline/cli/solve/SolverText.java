package org.shearline.cli.solve;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.CurveSpec;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Numbers;
import org.shearline.tables.results.TextTable;

/** A solver's declaration as a page to read. */
final class SolverText {
    private static final String INDENT = "      ";

    private final StringBuilder text = new StringBuilder();

    private SolverText() {}

    static String of(SolverDescriptor solver) {
        SolverText page = new SolverText();
        page.text.append(TextTable.heading(solver + ": " + solver.name()));
        page.prose("", List.of(solver.summary()));
        page.prose("Range of validity", List.of(solver.validity()));
        page.text.append("\nInputs\n");
        solver.inputs().forEach(page::input);
        page.outputs(solver.outputs());
        page.curves(solver.curves());
        page.prose("Sources", solver.sources());
        return page.text.toString();
    }

    private void prose(String title, List<String> paragraphs) {
        if (paragraphs.stream().allMatch(String::isBlank)) {
            return;
        }
        text.append(title.isEmpty() ? "" : "\n" + title + "\n");
        String hanging = paragraphs.size() > 1 ? "    " : "  ";
        paragraphs.forEach(paragraph -> text.append(TextTable.paragraph("  ", hanging, paragraph)));
    }

    private void input(Input input) {
        Quantity quantity = input.quantity();
        String unit = quantity.unit().symbol();
        String head = quantity.key() + (unit.isEmpty() ? "" : " [" + unit + "]");
        text.append(
                TextTable.paragraph("  ", INDENT, head + ": " + String.join("; ", rules(input))));
        String name = (quantity.label() + " " + quantity.symbol()).strip();
        text.append(TextTable.paragraph(INDENT, INDENT, name + ". " + quantity.meaning()));
    }

    private static List<String> rules(Input input) {
        Quantity quantity = input.quantity();
        String need =
                input.defaultValue()
                        .map(
                                value ->
                                        value instanceof Double number
                                                ? Numbers.exact(number)
                                                : value)
                        .map(value -> "default " + value)
                        .orElse(input.isRequired() ? "required" : "optional");
        List<String> rules = new ArrayList<>();
        rules.add(need + input.condition().map(SolverText::condition).orElse(""));
        if (!quantity.choices().isEmpty()) {
            rules.add("one of " + String.join(", ", quantity.choices()));
        }
        if (quantity.limits().isLimited()) {
            rules.add(quantity.limits().describe(quantity.unit()));
        }
        if (input.validity().isLimited()) {
            rules.add("the method holds " + input.validity().describe(quantity.unit()));
        }
        return rules;
    }

    private static String condition(Input.Condition condition) {
        return " with " + condition.key() + "=" + String.join("|", condition.choices());
    }

    private void outputs(List<Output> outputs) {
        TextTable table = new TextTable("llll");
        for (Output output : outputs) {
            Quantity it = output.quantity();
            table.row(it.key(), it.unit().symbol(), it.symbol(), it.label());
        }
        text.append("\nOutputs\n").append(table);
    }

    private void curves(List<CurveSpec> curves) {
        if (!curves.isEmpty()) {
            TextTable table = new TextTable("ll");
            curves.forEach(curve -> table.row(curve.key(), curve.label()));
            text.append("\nCurves (--curves)\n").append(table);
        }
    }
}
