package org.shearline.ui.team;

import java.io.IOException;

/** Shows who changed what, and when. */
public final class HistoryHandler extends TeamHandler {
    public HistoryHandler() {
        super("History");
    }

    @Override
    void run(TeamContext context) throws IOException {
        new HistoryDialog(context.shell(), context.workspace()).open();
    }
}
