import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shearline.api.Inputs;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;
import org.shearline.solvers.chipflow.ChipFlowSolver;
import org.shearline.solvers.contact.ContactSolver;
import org.shearline.solvers.oxley.OxleySolver;
import org.shearline.tables.TableOptions;
import org.shearline.tables.TableReader;
import org.shearline.tables.TableRow;

/** Measured tests, each with its material's constants too. */
record MeasuredSet(String name, List<Inputs> all) {
    MeasuredSet {
        all = List.copyOf(all);
    }

    /** The material is that of the rows which name none. */
    static MeasuredSet read(String name, Path file, String material) throws IOException {
        Map<String, Map<String, Object>> library = new HashMap<>();
        Examples.starterLibrary()
                .getMaterials()
                .forEach(each -> library.put(each.getName(), Values.of(each)));
        List<Quantity> wanted =
                Stream.of(new ContactSolver(), new OxleySolver(), new ChipFlowSolver())
                        .flatMap(solver -> solver.descriptor().inputs().stream())
                        .map(input -> Quantities.find(input.key()).orElse(input.quantity()))
                        .distinct()
                        .toList();
        List<Inputs> tests = new ArrayList<>();
        for (TableRow row :
                new TableReader(wanted, TableOptions.DETECT).read(file).rows().toList()) {
            Map<String, Object> values =
                    new HashMap<>(library.getOrDefault(row.material().orElse(material), Map.of()));
            values.putAll(row.carried());
            values.putAll(row.values());
            tests.add(Inputs.of(values));
        }
        return new MeasuredSet(name, tests);
    }

    MeasuredSet only(String other, Predicate<Inputs> test) {
        return new MeasuredSet(other, all.stream().filter(test).toList());
    }
}
