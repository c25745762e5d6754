package org.shearline.ui.internal.workbench;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.shearline.ui.session.DisplayUnits;

/** The preference page for metric or inch units. */
public final class UnitsPage extends PreferencePage implements IWorkbenchPreferencePage {
    private Button metric;
    private Button inch;

    @Override
    public void init(IWorkbench workbench) {
        setDescription("Fields and charts show these units. Files are always metric.");
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        metric = new Button(page, SWT.RADIO);
        metric.setText("&Metric: mm, m/min, N, MPa, kW, °C");
        inch = new Button(page, SWT.RADIO);
        inch.setText("&Inch: in, ft/min, lbf, ksi, hp, °F");
        select(DisplayUnits.inch());
        return page;
    }

    @Override
    protected void performDefaults() {
        select(false);
    }

    @Override
    public boolean performOk() {
        DisplayUnits.setInch(inch.getSelection());
        return true;
    }

    private void select(boolean isInch) {
        metric.setSelection(!isInch);
        inch.setSelection(isInch);
    }
}
