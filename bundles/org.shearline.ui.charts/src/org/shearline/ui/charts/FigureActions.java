package org.shearline.ui.charts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.shearline.model.file.SafeFiles;
import org.shearline.report.figure.Figure;
import org.shearline.report.svg.Svg;

/** What the user can do with the figure on a canvas. */
public final class FigureActions {
    private final FigureCanvas canvas;
    private final IAction reset;
    private final IAction copyData;
    private final IAction copyImage;
    private final IAction export;

    FigureActions(FigureCanvas canvas) {
        this.canvas = canvas;
        reset = Actions.of("&Reset Zoom", canvas::resetZoom);
        copyData = Actions.of("Copy &Data", () -> Actions.copy(figure().data()));
        copyImage =
                Actions.of("Copy &Image", () -> Actions.copy(image(), ImageTransfer.getInstance()));
        export = Actions.of("&Export as PNG or SVG...", this::askAndWrite);
    }

    /** Puts the plotted values on the clipboard. */
    public IAction copyData() {
        return copyData;
    }

    /** Asks for a file and writes the figure to it. */
    public IAction export() {
        return export;
    }

    /**
     * Writes the figure on white. A name that ends in {@code .svg} gets all of it at the size of a
     * journal's column; any other gets a PNG of it as zoomed.
     */
    public void write(Path file) throws IOException {
        boolean svg = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
        SafeFiles.write(
                file, svg ? Svg.document(figure()).getBytes(StandardCharsets.UTF_8) : png());
    }

    private byte[] png() {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image()};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    void addMenuTo(Control... controls) {
        MenuManager manager = new MenuManager();
        manager.add(reset);
        manager.add(new Separator());
        manager.add(copyData);
        manager.add(copyImage);
        manager.add(new Separator());
        manager.add(export);
        Menu menu = manager.createContextMenu(canvas);
        for (Control control : controls) {
            control.setMenu(menu);
        }
        canvas.addListener(SWT.Dispose, event -> manager.dispose());
        update();
    }

    void update() {
        boolean current = canvas.figure().isPresent() && !canvas.isStale();
        reset.setEnabled(canvas.figure().isPresent() && !canvas.zoom().equals(Zoom.FIT));
        copyData.setEnabled(current);
        copyImage.setEnabled(current);
        export.setEnabled(current);
    }

    private Figure figure() {
        return canvas.figure().orElseThrow();
    }

    private ImageData image() {
        return FigureImage.of(canvas.getDisplay(), figure(), canvas.zoom());
    }

    private void askAndWrite() {
        Optional<Path> file =
                Actions.askForFile(canvas.getShell(), "Chart", figure().id(), "png", "svg");
        try {
            if (file.isPresent()) {
                write(file.get());
            }
        } catch (IOException e) {
            MessageDialog.openError(canvas.getShell(), "Export Chart", e.getMessage());
        }
    }
}
