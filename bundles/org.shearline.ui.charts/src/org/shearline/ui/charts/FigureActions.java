package org.shearline.ui.charts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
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
    private final IAction exportPng;
    private final IAction exportSvg;

    private interface Export {
        void write(Path file) throws IOException;
    }

    FigureActions(FigureCanvas canvas) {
        this.canvas = canvas;
        reset = Actions.of("&Reset Zoom", canvas::resetZoom);
        copyData = Actions.of("Copy &Data", () -> Actions.copy(figure().data()));
        copyImage =
                Actions.of("Copy &Image", () -> Actions.copy(image(), ImageTransfer.getInstance()));
        exportPng =
                Actions.of("Export as &PNG...", () -> export("png", "PNG image", this::writePng));
        exportSvg =
                Actions.of("Export as &SVG...", () -> export("svg", "SVG figure", this::writeSvg));
    }

    /** Shows the whole figure; enabled while it is zoomed. */
    public IAction reset() {
        return reset;
    }

    /** Puts the plotted values on the clipboard. */
    public IAction copyData() {
        return copyData;
    }

    /** Each asks for a file and writes the figure to it. */
    public List<IAction> exports() {
        return List.of(exportPng, exportSvg);
    }

    /** Writes the figure, as zoomed, at 1600 by 1080 pixels on white. */
    public void writePng(Path file) throws IOException {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image()};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        SafeFiles.write(file, bytes.toByteArray());
    }

    /** Writes the whole figure, at the size of a journal's column. */
    public void writeSvg(Path file) throws IOException {
        SafeFiles.write(file, Svg.document(figure()).getBytes(StandardCharsets.UTF_8));
    }

    void addMenuTo(Control... controls) {
        MenuManager manager = new MenuManager();
        manager.add(reset);
        manager.add(new Separator());
        manager.add(copyData);
        manager.add(copyImage);
        manager.add(new Separator());
        exports().forEach(manager::add);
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
        exports().forEach(action -> action.setEnabled(current));
    }

    private Figure figure() {
        return canvas.figure().orElseThrow();
    }

    private ImageData image() {
        return FigureImage.of(canvas.getDisplay(), figure(), canvas.zoom());
    }

    private void export(String extension, String kind, Export export) {
        Actions.askForFile(canvas.getShell(), kind, figure().id(), extension)
                .ifPresent(
                        file -> {
                            try {
                                export.write(file);
                            } catch (IOException e) {
                                MessageDialog.openError(
                                        canvas.getShell(), "Export", e.getMessage());
                            }
                        });
    }
}
