package org.shearline.tables.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.engine.CaseResult;
import org.shearline.engine.columns.Column;

/** Many cases as tables that fit the page, each led by the case numbers. */
final class TextGrid {
    private TextGrid() {}

    /** One table if all fits; else the given columns and the computed ones in tables apart. */
    static String of(
            List<Column> givenColumns, List<Column> computedColumns, List<CaseResult> cases) {
        TextColumn numbers = TextColumn.caseNumbers(cases);
        List<TextColumn> given = new ArrayList<>();
        List<TextColumn> computed = new ArrayList<>();
        givenColumns.forEach(column -> given.add(TextColumn.of(column, cases)));
        computedColumns.forEach(column -> computed.add(TextColumn.of(column, cases)));
        List<TextColumn> all = Stream.concat(given.stream(), computed.stream()).toList();
        if (numbers.width() + width(all) <= TextTable.PAGE_WIDTH) {
            return tables(List.of(numbers), all);
        }
        if (width(given) <= TextTable.PAGE_WIDTH / 5) {
            given.add(0, numbers);
            return tables(given, computed);
        }
        return tables(List.of(numbers), given) + tables(List.of(numbers), computed);
    }

    private static int width(List<TextColumn> columns) {
        return columns.stream().mapToInt(TextColumn::width).sum();
    }

    private static String tables(List<TextColumn> leading, List<TextColumn> columns) {
        StringBuilder text = new StringBuilder();
        int next = 0;
        while (next < columns.size()) {
            List<TextColumn> block = new ArrayList<>(leading);
            int width = width(leading);
            do {
                width += columns.get(next).width();
                block.add(columns.get(next++));
            } while (next < columns.size()
                    && width + columns.get(next).width() <= TextTable.PAGE_WIDTH);
            text.append('\n').append(table(block));
        }
        return text.toString();
    }

    private static TextTable table(List<TextColumn> block) {
        TextTable table =
                new TextTable(
                        block.stream()
                                .map(c -> c.numeric() ? "r" : "l")
                                .collect(Collectors.joining()));
        int lines = block.stream().mapToInt(column -> column.heading().size()).max().orElse(0);
        for (int line = lines; line > 0; line--) {
            int fromBottom = line;
            table.row(across(block, column -> headingLine(column.heading(), fromBottom)));
        }
        if (block.stream().anyMatch(column -> !column.unit().isEmpty())) {
            table.row(across(block, TextColumn::unit));
        }
        table.rule();
        for (int i = 0; i < block.get(0).cells().size(); i++) {
            int row = i;
            table.row(across(block, column -> column.cells().get(row)));
        }
        return table;
    }

    private static String headingLine(List<String> heading, int fromBottom) {
        return fromBottom > heading.size() ? "" : heading.get(heading.size() - fromBottom);
    }

    private static List<String> across(List<TextColumn> block, Function<TextColumn, String> cell) {
        return block.stream().map(cell).toList();
    }
}
