package org.shearline.ui.session;

/** Hears of changes on the UI thread, after they have happened. */
@FunctionalInterface
public interface SessionListener {
    /** Must not edit the project. */
    void sessionChanged(SessionChange change);
}
