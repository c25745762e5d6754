package org.shearline.workbench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.dropins.Dropin;
import org.shearline.engine.dropins.Dropins;

/** One row of the list of solvers: a solver, or a jar that brings none or was refused. */
record SolverEntry(String name, String id, String version, Optional<Dropin> jar, String detail) {
    static List<SolverEntry> all(Dropins dropins) {
        List<SolverEntry> entries = new ArrayList<>();
        dropins.catalog().solvers().forEach(it -> entries.add(of(it.descriptor(), dropins.list())));
        for (Dropin jar : dropins.list()) {
            if (entries.stream().noneMatch(entry -> entry.jar().equals(Optional.of(jar)))) {
                entries.add(of(jar));
            }
        }
        return entries;
    }

    /** Such as "solver taylor, edge shape wiper". */
    static String contents(Dropin jar) {
        return jar.contributions().isEmpty()
                ? "a library for other bundles"
                : String.join(", ", jar.contributions());
    }

    private static SolverEntry of(SolverDescriptor solver, List<Dropin> jars) {
        String detail =
                Stream.of(
                                solver.summary(),
                                paragraph("Range of validity", solver.validity()),
                                paragraph(
                                        "Inputs",
                                        names(solver.inputs().stream().map(Input::quantity))),
                                paragraph(
                                        "Outputs",
                                        names(solver.outputs().stream().map(Output::quantity))),
                                paragraph("Sources", String.join("\n", solver.sources())))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n\n"));
        Optional<Dropin> jar =
                jars.stream()
                        .filter(it -> it.contributions().contains("solver " + solver.id()))
                        .findFirst();
        return new SolverEntry(solver.name(), solver.id(), solver.version(), jar, detail);
    }

    private static SolverEntry of(Dropin jar) {
        String detail =
                jar.problem()
                        .map(why -> " was not loaded: " + why)
                        .orElse(" adds " + contents(jar));
        String name = jar.problem().isPresent() ? "Refused" : contents(jar);
        return new SolverEntry(name, "", "", Optional.of(jar), jar.jar() + detail);
    }

    private static String paragraph(String heading, String text) {
        return text.isEmpty() ? "" : heading + "\n" + text;
    }

    private static String names(Stream<Quantity> quantities) {
        return quantities.map(Quantity::key).collect(Collectors.joining(", "));
    }

    String origin() {
        return jar.map(it -> String.valueOf(it.jar().getFileName())).orElse("built in");
    }

    boolean isRefused() {
        return jar.flatMap(Dropin::problem).isPresent();
    }
}
