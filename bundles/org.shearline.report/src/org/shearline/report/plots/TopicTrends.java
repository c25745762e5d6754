package org.shearline.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shearline.api.Output;
import org.shearline.api.unit.Units;
import org.shearline.report.figure.Figure;

/** Which outputs each topic plots against an input, and how they share figures. */
final class TopicTrends {

    private TopicTrends() {}

    /** Cases that do not differ can still compare several outputs of one unit. */
    static boolean suit(Topic topic, CaseTable table) {
        int count = outputs(topic, table).size();
        return table.columns().isEmpty() ? count > 1 && topic != Topic.SECTION : count > 0;
    }

    static List<Figure> figures(Topic topic, Subject subject) {
        if (!suit(topic, subject.table())) {
            return List.of();
        }
        List<Output> outputs = outputs(topic, subject.table());
        var trends = new Trends(subject);
        return switch (topic) {
            case CONTACT_LENGTHS ->
                    trends.byOutput("contact-lengths", "Length on the rake face", outputs);
            case FRICTION -> trends.byOutput("friction", "Friction coefficient", outputs);
            case TEMPERATURES -> trends.byOutput("temperatures", "Temperature", outputs);
            case ROUGHNESS -> trends.byOutput("roughness", "Roughness", outputs);
            case CHIP_FLOW -> trends.bySeries("chip-flow", "Chip flow angle", outputs);
            case FORCES -> {
                List<Figure> figures = new ArrayList<>();
                outputs.forEach(
                        output -> figures.addAll(new AgreementFigures(subject, output).figures()));
                figures.addAll(trends.byOutput("forces", "Force", outputs));
                yield figures;
            }
            default -> outputs.stream().map(trends::of).toList();
        };
    }

    /** Those that the result has, in the order in which they are drawn. */
    static List<Output> outputs(Topic topic, CaseTable table) {
        return switch (topic) {
            case CONTACT_LENGTHS ->
                    keyed(table, "contact_length", "plastic_length", "elastic_length");
            case FRICTION -> keyed(table, "plastic_friction", "elastic_friction", "mean_friction");
            case FORCES ->
                    keyed(table, "cutting_force", "thrust_force", "feed_force", "passive_force");
            case TEMPERATURES ->
                    table.outputs(output -> output.quantity().unit().equals(Units.CELSIUS));
            case CHIP_FLOW -> table.outputs(isFlowAngle());
            case SECTION -> keyed(table, "slenderness", "active_length", "max_thickness");
            case ROUGHNESS -> keyed(table, "roughness_rz", "roughness_ra");
            default -> List.of();
        };
    }

    private static Predicate<Output> isFlowAngle() {
        return output ->
                output.key().startsWith("flow_angle")
                        && output.quantity().unit().equals(Units.DEGREE);
    }

    private static List<Output> keyed(CaseTable table, String... keys) {
        return Stream.of(keys).flatMap(key -> table.output(key).stream()).toList();
    }
}
