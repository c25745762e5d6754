package org.shearline.cli.project;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.shearline.cli.support.Context;
import org.shearline.cli.support.Exit;
import org.shearline.model.examples.Examples;
import org.shearline.model.file.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes the examples into a folder. */
@Command(
        name = "example",
        description = "Write the example projects into a folder. No file is overwritten.",
        footer = {"%nExample:", "  shearline example demo && shearline run demo/tour.shear"})
public final class ExampleCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "DIR", description = "The folder; it is made if need be.")
    private Path folder;

    public ExampleCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        List<Path> written;
        try {
            written = Examples.writeTo(folder);
        } catch (FileSystemException e) {
            String reason =
                    e instanceof FileAlreadyExistsException ? "it is a file" : SafeFiles.reason(e);
            throw new IOException("Cannot make the folder " + folder + ": " + reason + ".", e);
        }
        for (String name : Examples.namesWithData()) {
            Path file = folder.resolve(name);
            context.tell(written.contains(file) ? "Wrote " + file : "Kept the existing " + file);
        }
        return Exit.DONE;
    }
}
