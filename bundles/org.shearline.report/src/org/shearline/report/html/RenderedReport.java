package org.shearline.report.html;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shearline.model.file.SafeFiles;
import org.shearline.report.figure.Figure;
import org.shearline.report.svg.Svg;

/**
 * A finished report.
 *
 * @param html the whole page
 * @param figures in the order of their numbers, by a file name that starts with that number
 * @param problems one sentence for each study that could not be run or has failed cases
 */
public record RenderedReport(String html, Map<String, Figure> figures, List<String> problems) {

    /** Copies the collections. */
    public RenderedReport {
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
        problems = List.copyOf(problems);
    }

    /** Writes the page; if that fails, an earlier file is left whole. */
    public void write(Path file) throws IOException {
        SafeFiles.write(file, html.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes each figure as an SVG file into a folder, which is made if need be. */
    public void writeFigures(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot make the folder " + folder + ": " + SafeFiles.reason(e), e);
        }
        for (Map.Entry<String, Figure> entry : figures.entrySet()) {
            byte[] svg = Svg.document(entry.getValue()).getBytes(StandardCharsets.UTF_8);
            SafeFiles.write(folder.resolve(entry.getKey()), svg);
        }
    }
}
