package org.shearline.cli.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shearline.api.Input;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.ValueException;
import org.shearline.cli.support.UsageException;
import org.shearline.engine.Case;
import org.shearline.engine.Setting;
import org.shearline.engine.Suggestions;

/** Reads the KEY=VALUE arguments of a call. */
final class Assignments {
    private Assignments() {}

    static List<Setting> parse(List<String> arguments, SolverDescriptor solver) {
        List<Setting> settings = new ArrayList<>();
        Set<String> valued = new HashSet<>();
        for (String argument : arguments) {
            Setting setting = parse(argument, solver);
            if (!setting.values().isEmpty() && !valued.add(setting.quantity().key())) {
                throw new UsageException(
                        setting.quantity() + " is given twice. For a list, write \"KEY=1;2;3\".");
            }
            settings.add(setting);
        }
        return settings;
    }

    private static Setting parse(String argument, SolverDescriptor solver) {
        int equals = argument.indexOf('=');
        if (equals < 1) {
            throw new UsageException(
                    "'"
                            + argument
                            + "' is not KEY=VALUE. Leave no space in a value; a table follows"
                            + " --table.");
        }
        String key = argument.substring(0, equals).strip();
        Input input = solver.input(key).orElseThrow(() -> unknown(key, solver));
        try {
            return Setting.parse(input.quantity(), argument.substring(equals + 1));
        } catch (ValueException e) {
            throw new UsageException(argument + ": " + e.getMessage() + ".", e);
        }
    }

    private static UsageException unknown(String key, SolverDescriptor solver) {
        return new UsageException(
                Case.MATERIAL.equals(key)
                        ? "Name a material with --material NAME."
                        : Suggestions.unknownInput(key, solver));
    }
}
