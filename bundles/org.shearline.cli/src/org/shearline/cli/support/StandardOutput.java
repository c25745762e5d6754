package org.shearline.cli.support;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Standard output, which tells a reader that has left, such as {@code head}, from a real fault. */
final class StandardOutput extends OutputStream {
    private final OutputStream out;
    private boolean pipeClosed;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            // Java gives no error number, only the system's words.
            pipeClosed = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
            throw new IOException("Cannot write the results: " + e.getMessage() + ".", e);
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    boolean isPipeClosed() {
        return pipeClosed;
    }
}
