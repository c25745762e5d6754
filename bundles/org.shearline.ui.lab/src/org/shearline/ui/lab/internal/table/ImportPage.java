package org.shearline.ui.lab.internal.table;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.shearline.api.Quantity;
import org.shearline.engine.dropins.Dropins;
import org.shearline.tables.Table;
import org.shearline.tables.TableColumn;
import org.shearline.tables.TableReader;
import org.shearline.tables.input.ReadProblem;
import org.shearline.tables.series.SeriesTarget.NewTest;
import org.shearline.tables.series.TableImport;
import org.shearline.tables.series.TestQuantities;
import org.shearline.ui.lab.internal.common.FileField;
import org.shearline.ui.lab.internal.common.NoteBox;
import org.shearline.ui.lab.internal.common.Reading;
import org.shearline.ui.lab.internal.common.TargetFields;
import org.shearline.ui.lab.internal.common.Wording;
import org.shearline.ui.session.ProjectSession;

/** Reads the file again after each correction, and shows the tests that it would add. */
final class ImportPage extends WizardPage {
    private static final String INVITATION =
            "Choose a CSV, TSV or XLSX table with a test in each row.";
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 400;

    private final ProjectSession session;
    private final Optional<Path> firstFile;
    private final List<Quantity> known = TestQuantities.of(Dropins.running().catalog());
    private final Map<String, String> corrections = new LinkedHashMap<>();
    private Reading reading;
    private FileField file;
    private DialectFields dialect;
    private ColumnsPane columns;
    private RowsPreview rows;
    private NoteBox notes;
    private TargetFields target;
    private Preview preview;

    private record Preview(Path file, Table table, TableImport tests) {}

    ImportPage(ProjectSession session, Optional<Path> firstFile) {
        super("table");
        this.session = session;
        this.firstFile = firstFile;
        setTitle("Import tests into " + session.file().getFileName());
        setMessage(INVITATION);
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 8).spacing(8, 8).applyTo(page);
        reading = new Reading(page);
        file = new FileField(page, "Table", "*.csv;*.tsv;*.txt;*.xlsx", this::fileChanged);
        dialect = new DialectFields(page, this::layoutChanged, this::read);
        SashForm halves = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(halves);
        halves.setSashWidth(10);
        columns = new ColumnsPane(halves, known, this::correct);
        rows = new RowsPreview(halves);
        halves.setWeights(42, 58);
        notes = new NoteBox(page);
        target = new TargetFields(page, this::judge);
        target.offer(session);
        setControl(page);
        firstFile.ifPresent(file::set);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            file.focus();
        }
    }

    /** Adds the tests, and returns the notes on their materials. */
    List<String> addTests() {
        return target.add(
                session,
                "Import " + preview.file().getFileName(),
                preview.file(),
                preview.tests().tests());
    }

    private void fileChanged() {
        dialect.reset();
        file.file().ifPresent(chosen -> target.suggest(session.project(), chosen));
        layoutChanged();
    }

    /** Corrections name their columns by number, which means nothing in another layout. */
    private void layoutChanged() {
        corrections.clear();
        read();
    }

    private void correct(TableColumn column, String key) {
        corrections.put(Integer.toString(column.index() + 1), key);
        read();
    }

    private void read() {
        preview = null;
        setPageComplete(false);
        Optional<Path> chosen = file.file();
        if (chosen.isEmpty()) {
            reading.cancel();
            clear();
            setMessage(file.isBlank() ? INVITATION : "There is no file at this path.");
            return;
        }
        setMessage("Reading...");
        TableReader reader = new TableReader(known, dialect.options(corrections));
        reading.start(
                monitor -> {
                    Table table = reader.preview(chosen.get());
                    TableImport.checkSize(table);
                    return new Preview(
                            chosen.get(), table, TableImport.of(table, known, NewTest.EMPTY));
                },
                this::show,
                this::refuse);
    }

    private void show(Preview next) {
        preview = next;
        dialect.offerSheets(next.table());
        columns.show(next.table().columns());
        rows.show(next.table());
        notes.show(next.table().notes());
        judge();
    }

    private void refuse(ReadProblem problem) {
        clear();
        setMessage(Wording.of(problem), ERROR);
    }

    private void clear() {
        columns.show(List.of());
        rows.clear();
        notes.show(List.of());
    }

    private void judge() {
        if (preview == null) {
            return;
        }
        Optional<String> obstacle = obstacle();
        setPageComplete(obstacle.isEmpty());
        int added = preview.tests().tests().size();
        int failed = preview.tests().problems().size();
        String summary =
                (added == 1 ? "1 test" : added + " tests")
                        + " will be added to "
                        + target.describe(session.project())
                        + ".";
        if (obstacle.isPresent()) {
            setMessage(obstacle.get(), ERROR);
        } else if (failed > 0) {
            String first = preview.tests().problems().get(0).lines().findFirst().orElse("");
            setMessage(
                    summary
                            + (failed == 1 ? " 1 row" : " " + failed + " rows")
                            + " will be left out.\nLine "
                            + first.substring(preview.table().source().length() + 1)
                            + ".",
                    WARNING);
        } else {
            setMessage(summary + " Check that each column was understood.");
        }
    }

    private Optional<String> obstacle() {
        Table table = preview.table();
        if (!table.questions().isEmpty()) {
            // The first column in doubt is the one that the list selects.
            String question =
                    table.columns().stream()
                            .flatMap(column -> column.doubt().stream())
                            .findFirst()
                            .map(Wording::sentence)
                            .orElseGet(() -> Wording.of(table.questions().get(0)));
            return Optional.of(question + " Say below which it is.");
        }
        if (table.quantities().isEmpty()) {
            return Optional.of("No column is a known quantity. Select each and say what it holds.");
        }
        if (preview.tests().tests().isEmpty()) {
            return Optional.of("No row can be read; the preview says why.");
        }
        return target.hasSeries() ? Optional.empty() : Optional.of("Name the series to add to.");
    }
}
