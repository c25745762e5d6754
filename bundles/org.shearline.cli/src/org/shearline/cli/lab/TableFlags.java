package org.shearline.cli.lab;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.shearline.api.Quantity;
import org.shearline.tables.Table;
import org.shearline.tables.TableOptions;
import org.shearline.tables.TableOptions.ChipRatio;
import org.shearline.tables.TableReader;
import org.shearline.tables.input.DecimalMark;
import org.shearline.tables.input.Delimiter;
import org.shearline.tables.input.ReadException;
import picocli.CommandLine.Option;

/** The options that settle what a table leaves open. Mix it into each command that reads one. */
public final class TableFlags {
    @Option(
            names = "--column",
            paramLabel = "COLUMN=KEY",
            description =
                    "What a column holds, by its name or number: Fz=measured_cutting_force,"
                            + " \"3=depth[in]\", or t=- for no input. A minus before the key reverses the sign.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--decimal",
            paramLabel = "comma|point",
            converter = Converters.ToDecimalMark.class,
            description = "The table's decimal mark, where 1,234 could be read both ways.")
    private DecimalMark decimalMark;

    @Option(
            names = "--chip-ratio",
            paramLabel = "K|1/K",
            converter = Converters.ToChipRatio.class,
            description = "Whether the table gives chip over uncut thickness (K) or its inverse.")
    private ChipRatio chipRatio;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, by its name or number.")
    private String sheet;

    @Option(
            names = "--delimiter",
            paramLabel = "NAME",
            converter = Converters.ToDelimiter.class,
            description = "What separates the cells: comma, semicolon, tab, bar or space.")
    private Delimiter delimiter;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Converters.ToCharset.class,
            description = "The table's encoding, such as windows-1251 or koi8-r.")
    private Charset encoding;

    /**
     * Reads a table as these options say.
     *
     * @param notes takes each thing that the user must be told, the unmatched columns among them
     */
    public Table read(Path file, Collection<Quantity> wanted, Consumer<String> notes)
            throws ReadException {
        TableOptions options =
                new TableOptions(encoding, delimiter, decimalMark, sheet, chipRatio, columns);
        Table table = new TableReader(wanted, options).read(file);
        table.notes().forEach(note -> notes.accept(file + ": " + note));
        if (!table.unmatched().isEmpty()) {
            notes.accept(
                    file
                            + ": These columns match no input and are carried through: "
                            + String.join("; ", table.unmatched()));
        }
        return table;
    }
}
