package org.shearline.product.tests;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Scripts that were written for a release must still work: commands, flags, keys and JSON. */
class CommandCompatibilityTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]+)  +[A-Z]");
    private static final Pattern FLAG = Pattern.compile("(?m)^(?:  -\\w, | {6})(--[a-z-]+=?)");

    /** Run in the checkout. Each must succeed, so a new required input shows here too. */
    private static final List<String> CALLS =
            List.of(
                    "solvers contact",
                    "solve contact --material 08Kh18N10T rake=0 uncut_thickness=0.291 width=2.5"
                            + " chip_compression=1.98+-0.05 measured_cutting_force=1980"
                            + " measured_thrust_force=1097.5 --draws 200",
                    "solve section insert=CNMG120408 cutting_edge_angle=95 feed=0.2 depth=1"
                            + " workpiece_diameter=80 --curves",
                    "solve turning insert=CNMG120408 cutting_edge_angle=95 feed=0.2 depth=1"
                            + " workpiece_diameter=80 speed=200 law=kienzle kienzle_kc11=1700"
                            + " kienzle_mc=0.25",
                    "run examples/tour.shear",
                    "check examples/tour.shear",
                    "optimize examples/optimization.shear",
                    "signal tests/data/samples/dynoware-comma.csv",
                    "calibrate tests/data/reference/measured-ck45.csv");

    @Test
    void everyCommandAndFlagIsStillThere() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String command : found(COMMAND, Command.shearline("--help"))) {
            lines.add(command);
            found(FLAG, Command.shearline(command, "--help"))
                    .forEach(flag -> lines.add(command + " " + flag));
        }
        new Baseline("commands").assertKeptBy(lines);
    }

    @Test
    void everyKeyIsStillThereWithItsUnitDefaultAndChoices() throws IOException {
        List<String> lines = new ArrayList<>();
        for (JsonNode solver : Command.shearline("solvers", "--format=json").run().json()) {
            for (String part : List.of("inputs", "outputs", "curves")) {
                for (JsonNode item : solver.path(part)) {
                    String key = solver.get("id").asText() + " " + part + " " + item.get("key");
                    describe(key.replace("\"", ""), item, lines);
                }
            }
        }
        new Baseline("keys").assertKeptBy(lines);
    }

    @Test
    void everyJsonFieldIsStillThereWithItsType() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String call : CALLS) {
            Command command = Command.shearline((Object[]) (call + " --format json").split(" "));
            shape(call.split(" ")[0] + " ", command.in(Command.ROOT).run().exits(0).json(), lines);
        }
        new Baseline("json").assertKeptBy(lines);
    }

    private static void describe(String key, JsonNode item, List<String> lines) {
        for (String unit : List.of("/unit", "/x/unit", "/y/unit")) {
            if (item.at(unit).isTextual()) {
                lines.add(key + unit + " " + item.at(unit));
            }
        }
        if (!item.path("required").asBoolean(true)) {
            lines.add(key + " may be left out");
        }
        if (item.hasNonNull("default")) {
            lines.add(key + " defaults to " + item.get("default"));
        }
        item.path("choices").forEach(choice -> lines.add(key + " takes " + choice));
    }

    /** Objects that are keyed by quantity count as one field: the keys have their own list. */
    private static void shape(String path, JsonNode node, List<String> lines) {
        if (node.isArray()) {
            lines.add(path + " array");
            node.forEach(element -> shape(path + "[]", element, lines));
        } else if (node.isObject()) {
            boolean keyed = path.matches(".*\\.(inputs|outputs|(input_)?uncertainty|constants)");
            for (var field : node.properties()) {
                shape(path + "." + (keyed ? "KEY" : field.getKey()), field.getValue(), lines);
            }
        } else if (!node.isNull()) {
            lines.add(path + (node.isNumber() ? " number" : node.isTextual() ? " text" : " flag"));
        }
    }

    private static List<String> found(Pattern pattern, Command help) {
        return pattern.matcher(help.run().exits(0).out()).results().map(m -> m.group(1)).toList();
    }
}
