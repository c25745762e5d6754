package org.shearline.report.plots;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shearline.api.Output;
import org.shearline.api.unit.Units;

/** Which outputs each topic plots against an input. */
final class TopicOutputs {

    private TopicOutputs() {}

    /** Those that the result has, in the order in which they are drawn. */
    static List<Output> of(Topic topic, CaseTable table) {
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
