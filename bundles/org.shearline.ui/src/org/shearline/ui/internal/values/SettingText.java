package org.shearline.ui.internal.values;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;
import org.shearline.engine.Setting;
import org.shearline.model.Keyed;
import org.shearline.model.ModelFactory;
import org.shearline.model.Study;
import org.shearline.model.Sweep;
import org.shearline.model.content.Values;

/** What a study itself says about one input, as value text: its override and its sweep together. */
public final class SettingText {

    private static final String STEPS = "..";

    private final Study study;
    private final String key;
    private final Measure measure;

    public SettingText(Study study, String key, Measure measure) {
        this.study = study;
        this.key = key;
        this.measure = measure;
    }

    /** The keys of a study's overrides and sweeps, each once. */
    public static List<String> keys(Study study) {
        return Stream.<Keyed>concat(study.getOverrides().stream(), study.getSweeps().stream())
                .map(keyed -> Objects.toString(keyed.getKey(), ""))
                .distinct()
                .toList();
    }

    /**
     * In the unit shown; empty if the study says nothing. What is unreadable is shown as stored.
     */
    public String read() {
        String override = Values.text(Values.of(study).get(key));
        Optional<String> swept = sweep().map(this::show);
        if (override.isEmpty()) {
            return swept.orElse("");
        }
        try {
            Setting setting = Setting.parse(measure.quantity(), override);
            return swept.orElseGet(() -> show(setting.values(), isStepped(override)))
                    + Measured.doubt(setting, measure::showDifference);
        } catch (ValueException e) {
            return override;
        }
    }

    /**
     * The change that stores the text; blank text removes the setting.
     *
     * @throws ValueException if the text cannot be read or has an impossible value
     */
    public Runnable parse(String text) {
        if (text.isBlank()) {
            return this::remove;
        }
        Setting setting = Setting.parse(measure.quantity(), text, measure.unit());
        List<Object> values = setting.values();
        boolean stepped = isStepped(text);
        (stepped ? ends(values) : values).forEach(measure::possible);
        String doubt = Measured.doubt(setting, Numbers::exact);
        return () -> store(values, stepped, doubt);
    }

    /** Removes the override and the sweep. */
    public void remove() {
        study.getOverrides().removeIf(this::hasKey);
        study.getSweeps().removeIf(this::hasKey);
    }

    private void store(List<Object> values, boolean stepped, String doubt) {
        String override = doubt;
        if (values.size() > 1) {
            storeSweep(values, stepped);
        } else {
            study.getSweeps().removeIf(this::hasKey);
            override = (values.isEmpty() ? "" : Values.text(values.get(0))) + doubt;
        }
        Values.set(study, key, override.isEmpty() ? null : override);
    }

    private void storeSweep(List<Object> values, boolean stepped) {
        Sweep next = ModelFactory.eINSTANCE.createSweep();
        next.setKey(key);
        if (stepped) {
            next.setFrom((Double) values.get(0));
            next.setTo((Double) values.get(values.size() - 1));
            next.setSteps(values.size());
        } else {
            values.forEach(value -> next.getValues().add(Values.text(value)));
        }
        // The order of the sweeps is the order of the cases, so the new one takes the old's place.
        sweep().ifPresentOrElse(
                        old -> {
                            next.getComments().addAll(old.getComments());
                            if (!EcoreUtil.equals(old, next)) {
                                EcoreUtil.replace(old, next);
                            }
                        },
                        () -> study.getSweeps().add(next));
    }

    private Optional<Sweep> sweep() {
        return study.getSweeps().stream().filter(this::hasKey).findFirst();
    }

    private boolean hasKey(Keyed keyed) {
        return key.equals(Objects.toString(keyed.getKey(), ""));
    }

    private boolean isStepped(String text) {
        return measure.quantity().isNumber() && text.contains(STEPS);
    }

    private String show(Sweep sweep) {
        if (sweep.getValues().isEmpty()) {
            return (sweep.isSetFrom() ? measure.show(sweep.getFrom()) : "")
                    + STEPS
                    + (sweep.isSetTo() ? measure.show(sweep.getTo()) : "")
                    + ":"
                    + (sweep.isSetSteps() ? sweep.getSteps() : "");
        }
        try {
            return show(sweep.getValues().stream().map(measure.quantity()::parse).toList(), false);
        } catch (ValueException e) {
            return String.join("; ", sweep.getValues());
        }
    }

    private String show(List<Object> values, boolean stepped) {
        List<String> shown = (stepped ? ends(values) : values).stream().map(measure::show).toList();
        return stepped ? String.join(STEPS, shown) + ":" + values.size() : String.join("; ", shown);
    }

    private static List<Object> ends(List<Object> values) {
        return List.of(values.get(0), values.get(values.size() - 1));
    }
}
