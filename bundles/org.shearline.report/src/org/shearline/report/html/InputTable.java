package org.shearline.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.shearline.api.Input;
import org.shearline.api.Quantity;
import org.shearline.engine.Case;
import org.shearline.engine.Plan;
import org.shearline.engine.Spread;
import org.shearline.engine.study.Origin;
import org.shearline.model.NamedElement;
import org.shearline.model.Study;
import org.shearline.model.content.Labels;
import org.shearline.report.draw.Digits;
import org.shearline.report.plots.Display;

/** The inputs of a study: the values that its cases had, where each is from, and the citations. */
final class InputTable {

    private static final int MOST_VALUES_LISTED = 6;
    private static final int DIGITS = 4;

    private final List<Input> inputs;
    private final Map<String, String> origins = new HashMap<>();
    private final Map<String, Origin.Kind> kinds = new HashMap<>();

    /** For each citation, the elements that give it as their source. */
    private final Map<String, List<String>> citations = new LinkedHashMap<>();

    InputTable(Study study, Plan plan) {
        inputs = plan.inputs();
        Map<String, Origin> found = Origin.of(study, plan.descriptor());
        found.forEach((key, origin) -> origins.put(key, origin.describe()));
        found.forEach((key, origin) -> kinds.put(key, origin.kind()));
        found.values().stream()
                .flatMap(origin -> origin.elements().stream())
                .distinct()
                .filter(NamedElement.class::isInstance)
                .forEach(element -> cite((NamedElement) element));
        cite(study);
    }

    private void cite(NamedElement element) {
        String source = Objects.requireNonNullElse(element.getSource(), "").strip();
        if (!source.isEmpty()) {
            citations.computeIfAbsent(source, key -> new ArrayList<>()).add(Labels.of(element));
        }
    }

    /** Whether the materials, or the tools, give the input with a key. */
    boolean isFrom(String heading, String key) {
        return kinds.get(key)
                == (Case.TOOL.equals(heading) ? Origin.Kind.TOOL : Origin.Kind.MATERIAL);
    }

    /** Leaves out the inputs that no case uses, and those with the given keys. */
    void write(Page page, List<Case> cases, List<String> leftOut) {
        page.heading("Inputs");
        Html html = page.html().openTable("Input", "Symbol", "Value", "From");
        for (Input input : inputs) {
            List<Case> using =
                    cases.stream()
                            .filter(
                                    c ->
                                            c.inputs().has(input.quantity())
                                                    && !input.isRuledOutBy(c.inputs()))
                            .toList();
            if (!using.isEmpty() && !leftOut.contains(input.key())) {
                Quantity quantity = input.quantity();
                html.open("tr").element("td", quantity.label());
                html.open("td").symbol(quantity.symbol()).close();
                html.element("td", values(quantity, using, page.display()));
                html.element("td", origins.getOrDefault(input.key(), "")).close();
            }
        }
        html.closeTable();
        citations.forEach((source, elements) -> html.source(String.join(", ", elements), source));
    }

    private static String values(Quantity quantity, List<Case> cases, Display display) {
        List<Object> values =
                cases.stream().flatMap(c -> c.value(quantity.key()).stream()).distinct().toList();
        if (!quantity.isNumber()) {
            String listed =
                    values.stream()
                            .limit(MOST_VALUES_LISTED)
                            .map(Object::toString)
                            .collect(Collectors.joining("; "));
            return listed + (values.size() > MOST_VALUES_LISTED ? "; …" : "");
        }
        List<String> numbers = new ArrayList<>();
        double[] sorted =
                values.stream()
                        .filter(Double.class::isInstance)
                        .mapToDouble(Double.class::cast)
                        .sorted()
                        .toArray();
        boolean listed = sorted.length <= MOST_VALUES_LISTED;
        for (int i = 0; i < sorted.length; i += listed ? 1 : sorted.length - 1) {
            numbers.add(display.given(quantity.unit(), sorted[i]));
        }
        return display.unit(quantity.unit()).append(String.join(listed ? "; " : " to ", numbers))
                + (listed ? "" : " (" + sorted.length + " values)")
                + uncertainty(quantity, cases, display);
    }

    private static String uncertainty(Quantity quantity, List<Case> cases, Display display) {
        List<Spread> spreads =
                cases.stream().map(c -> c.spreads().get(quantity.key())).distinct().toList();
        if (spreads.size() > 1) {
            return ", with uncertainties";
        }
        Spread spread = spreads.get(0);
        if (spread == null) {
            return "";
        }
        var unit = display.unit(quantity.unit());
        return " ± "
                + (spread.relative()
                        ? Digits.withUnit(100 * spread.amount(), DIGITS, "%")
                        : Digits.withUnit(
                                quantity.unit().convertDifference(spread.amount(), unit),
                                DIGITS,
                                unit.symbol()));
    }
}
