package org.shearline.ui.views.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.shearline.api.Diagnostic;
import org.shearline.api.Output;
import org.shearline.api.Quantity;
import org.shearline.engine.ResultSet;
import org.shearline.engine.columns.Column;
import org.shearline.engine.columns.Column.Role;
import org.shearline.engine.columns.Columns;

/** The table of all cases, with the columns that matter most on the left. */
final class CaseListing {
    private final ResultSet results;
    private final Set<String> telling;
    private final Set<String> varying;

    private enum Rank {
        /** What tells the cases apart. */
        TELLING,
        MAIN_OUTPUT,
        OTHER_OUTPUT,
        VARYING,
        CONSTANT
    }

    private CaseListing(ResultSet results, List<String> telling) {
        this.results = results;
        this.telling = Set.copyOf(telling);
        varying = Set.copyOf(results.varyingKeys());
    }

    static Listing of(ResultSet results, List<String> tellingKeys) {
        return new CaseListing(results, tellingKeys).listing();
    }

    private Listing listing() {
        IntFunction<List<Diagnostic>> diagnostics = row -> results.cases().get(row).diagnostics();
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("Case", row -> row + 1));
        Columns.filled(results).stream()
                .sorted(Comparator.comparing(this::rank).thenComparingInt(this::place))
                .map(this::field)
                .forEach(fields::add);
        fields.add(Listing.messages(diagnostics));
        return new Listing("Cases", results.cases().size(), fields, diagnostics, Listing.Pick.CASE);
    }

    private Rank rank(Column column) {
        Optional<Output> output = output(column);
        if (output.isPresent()) {
            return output.get().isMain() ? Rank.MAIN_OUTPUT : Rank.OTHER_OUTPUT;
        }
        if (telling.contains(column.subject())) {
            return Rank.TELLING;
        }
        return varying.contains(column.subject()) ? Rank.VARYING : Rank.CONSTANT;
    }

    private int place(Column column) {
        return output(column).map(it -> results.descriptor().outputIndex(it.key())).orElse(0);
    }

    /** The output that a column is about; a measured value stands beside its calculated one. */
    private Optional<Output> output(Column column) {
        if (!column.isGiven()) {
            return results.descriptor().output(column.subject());
        }
        return results.descriptor().outputs().stream()
                .filter(output -> output.measuredKey().equals(Optional.of(column.subject())))
                .findFirst();
    }

    private Field field(Column column) {
        return new Field(
                name(column),
                column.label(),
                column.unit(),
                kind(column),
                row -> column.value(results.cases().get(row)));
    }

    private static Field.Kind kind(Column column) {
        return switch (column.role()) {
            case CARRIED, INPUT -> Field.Kind.GIVEN;
            case SPREAD -> Field.Kind.SPREAD;
            case ERROR -> Field.Kind.PERCENTAGE;
            default -> Field.Kind.COMPUTED;
        };
    }

    /** The label, with the quantity's symbol in place of its name: "Pz, error". */
    private String name(Column column) {
        if (column.role() == Role.INPUT && output(column).isPresent()) {
            String symbol = output(column).get().quantity().symbol();
            return symbol.isEmpty() ? column.label() : symbol + " measured";
        }
        Optional<Quantity> subject =
                results.quantity(column.subject()).filter(quantity -> !quantity.symbol().isEmpty());
        return subject.map(quantity -> column.label().replace(quantity.label(), quantity.symbol()))
                .orElse(column.label());
    }
}
