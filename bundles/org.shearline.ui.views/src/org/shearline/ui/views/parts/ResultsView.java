package org.shearline.ui.views.parts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.shearline.api.Diagnostic;
import org.shearline.ui.charts.Actions;
import org.shearline.ui.views.analysis.Analysis;
import org.shearline.ui.views.analysis.Listing;
import org.shearline.ui.views.live.LiveAnalysis;
import org.shearline.ui.views.live.State;
import org.shearline.ui.views.live.State.Phase;

/** The tables of the shown study or calibration, with the diagnostics of the selected row. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.shearline.ui.views.results";

    private static final int DETAIL_LINES = 3;

    private final LiveAnalysis live = LiveAnalysis.get();
    private Optional<Shown> shown = Optional.empty();
    private Tabs tabs;
    private ListingTable table;
    private Text detail;
    private Grace grace;
    private IAction copy;

    private record Shown(Listing listing, boolean inch) {}

    @Override
    public void createPartControl(Composite parent) {
        tabs = new Tabs(parent, SWT.BOTTOM, this::update);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(tabs.body());
        table = new ListingTable(tabs.body(), this::select);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table.control());
        detail = new Text(tabs.body(), SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .hint(1, DETAIL_LINES * detail.getLineHeight())
                .exclude(true)
                .applyTo(detail);
        grace = new Grace(parent, this::markStale);
        createActions(getViewSite().getActionBars());
        live.listen(parent, this::update);
    }

    /** The table on show. */
    public Table table() {
        return table.control();
    }

    @Override
    public void setFocus() {
        table.control().setFocus();
    }

    private void createActions(IActionBars bars) {
        copy = Actions.of("&Copy Rows", this::copy);
        IAction selectAll = Actions.of("Select &All", table.control()::selectAll);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), selectAll);
        MenuManager menu = new MenuManager();
        menu.add(copy);
        menu.add(selectAll);
        table.control().setMenu(menu.createContextMenu(table.control()));
    }

    private void copy() {
        if (detail.isFocusControl()) {
            detail.copy();
        } else {
            Actions.copy(table.listing().text(table.chosenRows()));
        }
    }

    private void update() {
        EditorHistory.lendTo(getViewSite());
        State state = live.state();
        Optional<List<Listing>> listings = state.current().flatMap(this::listings);
        if (listings.isPresent()) {
            grace.stop();
            tabs.show(listings.get().stream().map(Listing::title).toList());
            show(new Shown(listings.get().get(tabs.index()), live.choices().inch()));
            return;
        }
        shown = Optional.empty();
        if (state.phase() == Phase.COMPUTING) {
            grace.start();
        } else {
            markStale();
        }
    }

    private Optional<List<Listing>> listings(Analysis analysis) {
        return Optional.of(analysis.listings().apply(live.choices())).filter(all -> !all.isEmpty());
    }

    private void show(Shown wanted) {
        if (!shown.equals(Optional.of(wanted))) {
            shown = Optional.of(wanted);
            table.show(wanted.inch() ? wanted.listing().inInches() : wanted.listing());
            setContentDescription("");
            copy.setEnabled(true);
            showDetail();
        }
    }

    private void markStale() {
        copy.setEnabled(false);
        if (live.state().analysis().flatMap(this::listings).isPresent()) {
            table.markStale();
            setContentDescription("These results are out of date.");
        } else {
            tabs.show(List.of(ListingTable.EMPTY.title()));
            table.show(ListingTable.EMPTY);
            setContentDescription("");
        }
        showDetail();
    }

    private void select(int row) {
        showDetail();
        live.changeChoices(choices -> table.listing().pick().apply(choices, row));
    }

    private void showDetail() {
        boolean one = shown.isPresent() && table.control().getSelectionCount() == 1;
        detail.setText(
                one
                        ? table.listing().diagnostics().apply(table.chosenRows()[0]).stream()
                                .sorted(Comparator.comparing(Diagnostic::severity).reversed())
                                .map(it -> it.severity().word() + ": " + it.message())
                                .collect(Collectors.joining("\n"))
                        : "");
        if (Layouts.include(detail, detail.getCharCount() > 0)) {
            tabs.body().layout();
            table.control().showSelection();
        }
    }
}
