package org.shearline.cli.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shearline.model.file.Projects;
import org.shearline.model.file.SafeFiles;
import org.shearline.tables.results.CsvOutput;
import org.shearline.tables.results.JsonOutput;
import org.shearline.tables.results.ResultFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Where a command's results go, and in what form. Mix it into each command that prints results. */
public final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = ToFormat.class,
            description =
                    "text, csv or json; for run and solve also xlsx. Without it, the ending of --out"
                            + " decides, or else text.")
    private ResultFormat format;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "Write the results there, not to standard output.")
    private Path out;

    /** As asked for, or as the file's name says, or text. */
    public ResultFormat format() {
        return Optional.ofNullable(format)
                .or(() -> path().flatMap(file -> ResultFormat.ofFile(file.toString())))
                .orElse(ResultFormat.TEXT);
    }

    public Optional<Path> path() {
        return Optional.ofNullable(out);
    }

    /** Refuses to write the results over a file that the command reads. */
    public void protect(Path input) throws IOException {
        if (out != null
                && Files.exists(out)
                && Files.exists(input)
                && Files.isSameFile(out, input)) {
            throw new UsageException("--out would overwrite " + input + "; name another file.");
        }
    }

    /** Lets the content write to standard output or to the file. */
    public void write(Context context, SafeFiles.Content content) throws IOException {
        if (out == null) {
            content.writeTo(context.out());
        } else {
            writeFile(out, content);
        }
    }

    /** The file is replaced only when the content is whole. Missing folders are made. */
    public static void writeFile(Path file, SafeFiles.Content content) throws IOException {
        if (file.toString().endsWith(Projects.EXTENSION)) {
            throw new UsageException("Results cannot go into " + file + ", a project file's name.");
        }
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            try (var device = Files.newOutputStream(file)) {
                content.writeTo(device);
            } catch (IOException e) {
                throw new IOException(
                        "Cannot write to " + file + ": " + SafeFiles.reason(e) + ".", e);
            }
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        try {
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new IOException(
                    "Cannot make the folder " + folder + ": " + SafeFiles.reason(e), e);
        }
        SafeFiles.stream(file, content);
    }

    /**
     * Prints a small result in the format that was asked for; only that one is built.
     *
     * @param rows for CSV, the header first; each cell a Number, a String or null
     * @param json see {@link JsonOutput#write}
     */
    public void print(
            Context context,
            Supplier<String> text,
            Supplier<List<? extends List<?>>> rows,
            Supplier<Object> json)
            throws IOException {
        if (format() == ResultFormat.XLSX) {
            throw new UsageException("This command writes text, csv or json, not xlsx.");
        }
        write(
                context,
                stream -> {
                    if (format() == ResultFormat.JSON) {
                        JsonOutput.write(json.get(), stream);
                    } else if (format() == ResultFormat.CSV) {
                        CsvOutput csv = new CsvOutput(stream);
                        for (List<?> row : rows.get()) {
                            csv.row(row);
                        }
                        csv.flush();
                    } else {
                        stream.write(text.get().getBytes(StandardCharsets.UTF_8));
                    }
                });
    }

    /** Words its refusal as the help does. */
    static final class ToFormat implements ITypeConverter<ResultFormat> {
        @Override
        public ResultFormat convert(String value) {
            return Stream.of(ResultFormat.values())
                    .filter(each -> each.name().equalsIgnoreCase(value))
                    .findFirst()
                    .orElseThrow(
                            () ->
                                    new TypeConversionException(
                                            "'" + value + "' is not one of text, csv, json, xlsx"));
        }
    }
}
