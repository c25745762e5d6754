package org.shearline.ui.internal.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;
import org.shearline.model.Calibration;
import org.shearline.model.Material;
import org.shearline.model.ModelPackage;
import org.shearline.model.NamedElement;
import org.shearline.model.Parameter;
import org.shearline.model.Parameterized;
import org.shearline.model.Regime;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.values.Installed;
import org.shearline.ui.internal.values.Sentences;

/** The pages of materials, regimes and calibrations, which are lists of values. */
public final class ValuePages {
    private ValuePages() {}

    /** Strength first, since most solvers need nothing else. */
    public static void material(Sheet sheet, Material material) {
        ValueRows rows = start(sheet, material, material);
        List<String> keys = rows.attributeKeys();
        int contact = keys.indexOf(Quantities.SHEAR_STRENGTH.key());
        int flow = keys.indexOf(Quantities.JC_A.key());
        int heat = keys.indexOf(Quantities.MELTING_TEMPERATURE.key());
        int kienzle = keys.indexOf(Quantities.KIENZLE_KC11.key());
        rows.section("Tensile test", keys.subList(0, contact), true);
        rows.section("Shear and force angle", keys.subList(contact, flow), false);
        rows.section("Johnson-Cook flow stress", keys.subList(flow, heat), false);
        rows.section("Thermal properties", keys.subList(heat, kienzle), false);
        rows.section("Kienzle law", keys.subList(kienzle, keys.size()), false);
        rows.others("Other values");
        CommonRows.notes(sheet, material, true);
    }

    /** The values for turning, then those for a plain orthogonal cut. */
    public static void regime(Sheet sheet, Regime regime) {
        ValueRows rows = start(sheet, regime, regime);
        rows.section("Cutting", keys(Quantities.SPEED, Quantities.WORK_TEMPERATURE), true);
        rows.section(
                "Turning",
                keys(Quantities.FEED, Quantities.DEPTH, Quantities.WORKPIECE_DIAMETER),
                true);
        rows.section(
                "Orthogonal or free cut", keys(Quantities.UNCUT_THICKNESS, Quantities.WIDTH), true);
        rows.others("Other values");
        CommonRows.notes(sheet, regime, true);
    }

    /** How the law was fitted and how well, then its constants. */
    public static void calibration(Sheet sheet, Calibration calibration) {

        ValueRows rows = start(sheet, calibration, calibration);
        Composite fit = sheet.section("Fit", true);
        new ReferenceRow(sheet, calibration, ModelPackage.Literals.CALIBRATION__SERIES).addTo(fit);
        sheet.note(fit, () -> Note.hint(errors(calibration)));
        sheet.button(
                sheet.buttons(fit),
                "Use in a New Study",
                () -> new ElementCommands(sheet.context()).addStudyOf(calibration));
        rows.others("Law, constants and calibrated range");
        CommonRows.notes(sheet, calibration, true);
    }

    static ValueRows start(Sheet sheet, NamedElement named, Parameterized values) {
        Composite top = sheet.rows();
        CommonRows.name(sheet, top, named);
        CommonRows.users(sheet, top, named);
        return new ValueRows(sheet, values);
    }

    private static List<String> keys(Quantity... quantities) {
        return Arrays.stream(quantities).map(Quantity::key).toList();
    }

    private static String errors(Calibration calibration) {
        if (calibration.getErrors().isEmpty()) {
            return "No cross-validated error is stored.";
        }
        return "Cross-validated mean error at the time of the fit:\n"
                + Sentences.bullets(
                        calibration.getErrors().stream().map(ValuePages::error).toList());
    }

    private static String error(Parameter error) {
        String percent = Objects.toString(error.getValue(), "");
        try {
            percent = Numbers.brief(Numbers.parse(percent), 2) + " %";
        } catch (ValueException e) {
            percent = "'" + percent + "'";
        }
        return Installed.measure(error.getKey()).quantity().label() + ": " + percent;
    }
}
