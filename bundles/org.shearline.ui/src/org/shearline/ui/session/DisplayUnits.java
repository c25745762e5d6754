package org.shearline.ui.session;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.osgi.service.prefs.BackingStoreException;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Unit;
import org.shearline.api.unit.Units;

/** The preference for metric or inch units. It changes what is shown, never what is stored. */
public final class DisplayUnits {
    private static final String KEY = "inch";

    private DisplayUnits() {}

    /** Whether values are shown in the inch system. */
    public static boolean inch() {
        return preferences().getBoolean(KEY, false);
    }

    /** Stores the choice and tells every listener. */
    public static void setInch(boolean inch) {
        if (inch == inch()) {
            return;
        }
        preferences().putBoolean(KEY, inch);
        try {
            preferences().flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("The choice of units holds until the workbench is closed", e);
        }
        PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .refreshElements(UiIds.TOGGLE_INCH_COMMAND, null);
        Sessions.announce(SessionChange.UNITS);
    }

    /** The unit in which to show the quantity. */
    public static Unit of(Quantity quantity) {
        return inch() ? Units.inInchSystem(quantity.unit()) : quantity.unit();
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(UiIds.BUNDLE);
    }
}
