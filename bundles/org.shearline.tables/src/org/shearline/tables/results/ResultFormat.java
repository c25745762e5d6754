package org.shearline.tables.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.engine.Plan;
import org.shearline.engine.ResultSet;

/** The forms in which results are written. */
public enum ResultFormat {
    TEXT("txt"),
    CSV("csv"),
    JSON("json"),
    XLSX("xlsx");

    private final String extension;

    ResultFormat(String extension) {
        this.extension = extension;
    }

    /** The format that a file's name asks for. */
    public static Optional<ResultFormat> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of(values()).filter(f -> lower.endsWith("." + f.extension)).findFirst();
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    /** A writer for the cases of one plan. */
    public ResultWriter open(OutputStream out, Plan plan) throws IOException {
        return switch (this) {
            case TEXT -> new TextResults(out, false);
            case CSV -> CsvResults.ofCases(out, plan);
            case JSON -> JsonResults.ofCases(out);
            case XLSX -> new XlsxResults(out);
        };
    }

    /** A writer for several studies, which says of each case which study it belongs to. */
    public ResultWriter openForStudies(OutputStream out, List<Plan> plans) throws IOException {
        return switch (this) {
            case TEXT -> new TextResults(out, false);
            case CSV -> CsvResults.ofStudies(out, plans);
            case JSON -> JsonResults.ofStudies(out);
            case XLSX -> new XlsxResults(out);
        };
    }

    /** Writes results that are at hand. */
    public void write(ResultSet results, OutputStream out) throws IOException {
        open(out, results.plan()).writeAll(List.of(results));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
