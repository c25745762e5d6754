package org.shearline.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.shearline.api.Input;
import org.shearline.api.Quantity;
import org.shearline.api.Solver;
import org.shearline.cli.lab.TableFlags;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.cli.support.Named;
import org.shearline.cli.support.ResultPrinter;
import org.shearline.engine.Plan;
import org.shearline.engine.Setting;
import org.shearline.model.Material;
import org.shearline.model.ModelPackage;
import org.shearline.model.content.Labels;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.Libraries;
import org.shearline.model.file.Projects;
import org.shearline.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs one solver on values from the call, a table and a material. */
@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Run one solver on values, sweeps or a table.",
        footer = {
            "%nValues:",
            "  feed=0.2  feed=0,2            in the key's own unit; see 'shearline solvers SOLVER'",
            "  feed=0.008in/rev              converted",
            "  feed=0.1..0.5:9               9 even steps; several sweeps make a grid",
            "  \"rake=0;10;20\"                a list",
            "  chip_compression=1.98+-0.05   a standard uncertainty; also 1.98+-2%% and +-2%%",
            "%nExamples:",
            "  shearline solve contact --material 08Kh18N10T rake=0 uncut_thickness=0.291 \\",
            "      width=2.5 chip_compression=1.98 measured_cutting_force=1.98kN \\",
            "      measured_thrust_force=1097.5",
            "  shearline solve contact --table tests.csv shear_strength=752 --out results.xlsx"
        })
public final class SolveCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(index = "0", paramLabel = "SOLVER", description = "See 'shearline solvers'.")
    private String solverId;

    @Parameters(
            index = "1..*",
            paramLabel = "KEY=VALUE",
            description = "Inputs. With a table, they fill what it lacks.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description = "A CSV, TSV or XLSX table with a case in each row.")
    private Path tableFile;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "Take the constants that are not given from this library material.")
    private String materialName;

    @Option(
            names = "--library",
            paramLabel = "FILE.shear",
            description = "Take materials from this project, not from the starter library.")
    private Path library;

    @Mixin private ResultPrinter printer;

    @Mixin private TableFlags tableFlags = new TableFlags();

    /** Read when first needed. */
    private List<Material> materials;

    public SolveCommand(Context context) {
        this.context = context;
        printer = new ResultPrinter(context);
    }

    @Override
    public Integer call() throws IOException {
        Solver solver = context.catalog().require(solverId);
        List<Setting> settings = Assignments.parse(assignments, solver.descriptor());
        Plan.Builder builder = Plan.builder(solver);
        if (materialName != null) {
            Material material = Named.find(materials(), materialName, "material");
            String name = Labels.name(material);
            if (!name.equalsIgnoreCase(materialName.strip())) {
                context.tell("The material '" + materialName + "' was taken as '" + name + "'.");
            }
            builder.add(builder.layer().material(name, Values.of(material)));
        }
        settings.forEach(builder::add);
        if (tableFile != null) {
            addTable(builder, solver, settings);
        }
        Plan plan = builder.build();
        printer.check(List.of(plan));
        printer.output().write(context, out -> printer.printCases(plan, out));
        int status = printer.finish();
        if (status != Exit.DONE && materialName == null && lackedMaterialConstant()) {
            context.tell("--material NAME takes a material's constants from the library.");
        }
        return status;
    }

    private boolean lackedMaterialConstant() {
        return Values.attributes(ModelPackage.Literals.MATERIAL).stream()
                .map(Values::key)
                .anyMatch(printer::lacked);
    }

    private void addTable(Plan.Builder builder, Solver solver, List<Setting> settings)
            throws IOException {
        printer.output().protect(tableFile);
        List<Quantity> wanted = solver.descriptor().inputs().stream().map(Input::quantity).toList();
        Table table = tableFlags.read(tableFile, wanted, context::tell);
        for (Setting setting : settings) {
            if (!setting.values().isEmpty() && table.quantities().contains(setting.quantity())) {
                context.tell(
                        tableFile
                                + ": It has a column for "
                                + setting.quantity()
                                + ", so the value in the call fills only its empty cells.");
            }
        }
        List<String> named = table.materials();
        TableCases cases =
                new TableCases(
                        table, solver.descriptor(), named.isEmpty() ? List.of() : materials());
        cases.unknown(named).forEach(name -> context.tell(unknownMaterial(name)));
        builder.alternatives(table.size(), cases::layer);
    }

    private String unknownMaterial(String name) {
        return tableFile
                + ": The library has no material '"
                + name
                + "', so its rows take "
                + (materialName == null ? "no constants from there." : "those of --material.");
    }

    private List<Material> materials() throws IOException {
        if (materials == null) {
            materials =
                    Libraries.available(
                            library == null ? Examples.starterLibrary() : Projects.load(library),
                            Material.class);
        }
        return materials;
    }
}
