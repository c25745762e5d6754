package org.shearline.cli.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.shearline.api.Solver;
import org.shearline.api.SolverDescriptor;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.OutputOptions;
import org.shearline.tables.results.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists the solvers, or prints the declaration of one. */
@Command(
        name = "solvers",
        sortOptions = false,
        description = "List the solvers, or show one's inputs, outputs and range of validity.",
        footer = {"%nExamples:", "  shearline solvers", "  shearline solvers contact"})
public final class SolversCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(arity = "0..1", paramLabel = "SOLVER", description = "The solver to describe.")
    private String solverId;

    @Mixin private OutputOptions output = new OutputOptions();

    public SolversCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        if (solverId != null) {
            SolverDescriptor solver = context.catalog().require(solverId).descriptor();
            output.print(
                    context,
                    () -> SolverText.of(solver),
                    () -> SolverData.rows(solver),
                    () -> SolverData.json(solver));
            return Exit.DONE;
        }
        List<SolverDescriptor> all =
                context.catalog().solvers().stream()
                        .map(Solver::descriptor)
                        .sorted(Comparator.comparing(SolverDescriptor::id))
                        .toList();
        output.print(
                context,
                () -> text(all),
                () -> rows(all),
                () -> all.stream().map(SolverData::json).toList());
        return Exit.DONE;
    }

    private static String text(List<SolverDescriptor> all) {
        TextTable table = new TextTable("lll").row("Solver", "Version", "Name").rule();
        all.forEach(solver -> table.row(solver.id(), solver.version(), solver.name()));
        return table + "\n'shearline solvers SOLVER' shows the inputs and outputs of one.\n";
    }

    private static List<List<String>> rows(List<SolverDescriptor> all) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("id", "version", "name", "summary"));
        all.forEach(it -> rows.add(List.of(it.id(), it.version(), it.name(), it.summary())));
        return rows;
    }
}
