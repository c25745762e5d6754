package org.shearline.ui.views.parts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** A row of tabs over one body. Rows that start with the same tab open where the user left one. */
final class Tabs {
    private final CTabFolder folder;
    private final Composite body;
    private final Map<String, String> lastChosen = new HashMap<>();

    Tabs(Composite parent, int side, Runnable chosen) {
        folder = new CTabFolder(parent, side | SWT.FLAT);
        body = new Composite(folder, SWT.NONE);
        folder.addListener(
                SWT.Selection,
                event -> {
                    lastChosen.put(folder.getItem(0).getText(), folder.getSelection().getText());
                    chosen.run();
                });
    }

    Composite control() {
        return folder;
    }

    Composite body() {
        return body;
    }

    int index() {
        return folder.getSelectionIndex();
    }

    /** Turns to one of the tabs on show. */
    void open(String title) {
        Arrays.stream(folder.getItems())
                .filter(item -> item.getText().equals(title))
                .forEach(folder::setSelection);
    }

    /** Needs at least one title. */
    void show(List<String> titles) {
        if (titles.equals(Arrays.stream(folder.getItems()).map(CTabItem::getText).toList())) {
            return;
        }
        for (int i = 0; i < titles.size(); i++) {
            CTabItem item =
                    i < folder.getItemCount() ? folder.getItem(i) : new CTabItem(folder, SWT.NONE);
            item.setText(titles.get(i));
            item.setControl(body);
        }
        folder.setSelection(
                Math.max(0, titles.indexOf(lastChosen.getOrDefault(titles.get(0), ""))));
        while (folder.getItemCount() > titles.size()) {
            folder.getItem(titles.size()).dispose();
        }
        body.setVisible(true);
    }
}
