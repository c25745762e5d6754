package org.shearline.ui.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.shearline.api.Input;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.study.Origin;
import org.shearline.model.Study;
import org.shearline.ui.internal.fields.Binding;
import org.shearline.ui.internal.fields.Choice;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Picker;
import org.shearline.ui.internal.fields.Row;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.SettingText;

/** One row for each input of a study's solver, which says where its value comes from. */
final class InputRows {
    private final Sheet sheet;
    private final Study study;
    private final SolverDescriptor solver;
    private Map<String, Origin> inherited;
    private Map<String, Origin> origins;

    InputRows(Sheet sheet, Study study, SolverDescriptor solver) {
        this.sheet = sheet;
        this.study = study;
        this.solver = solver;
        findOrigins();
    }

    void fill() {
        List<Input> inputs = relevant();
        List<Object> choices = choicesMade();
        sheet.rebuildWhen(
                () -> {
                    findOrigins();
                    return !choices.equals(choicesMade()) || !inputs.containsAll(relevant());
                });
        Composite used = sheet.section("Inputs", true);
        sheet.note(
                used,
                () ->
                        Note.hint(
                                "Grey values are inherited; type over them for this study. A sweep is 0.1..0.5:9, a list 10;20;45, an uncertainty 2+-5%."));
        // A choice that must be made, such as the cutting law, decides what else is asked.
        inputs.stream()
                .filter(this::isInUse)
                .sorted(
                        Comparator.comparing(
                                input -> !input.isRequired() || input.quantity().isNumber()))
                .forEach(input -> add(used, input));
        List<Input> rest = inputs.stream().filter(input -> !isInUse(input)).toList();
        if (!rest.isEmpty()) {
            sheet.section(
                    "More inputs", false, unused -> rest.forEach(input -> add(unused, input)));
        }
    }

    /**
     * Typing on this page changes only the study's own settings, so its tests are not read again.
     */
    private void findOrigins() {
        Study settings = EcoreUtil.copy(study);
        if (inherited == null || !sheet.session().isTyping()) {
            Study references = EcoreUtil.copy(study);
            references.getOverrides().clear();
            references.getSweeps().clear();
            inherited = Origin.of(references, solver);
        }
        settings.setSeries(null);
        origins = new HashMap<>(inherited);
        Origin.of(settings, solver)
                .forEach(
                        (key, origin) -> {
                            if (OriginNote.isOwn(origin)) {
                                origins.put(key, origin);
                            }
                        });
    }

    private List<Input> relevant() {
        List<String> own = SettingText.keys(study);
        return solver.inputs().stream()
                .filter(input -> applies(input) || own.contains(input.key()))
                .toList();
    }

    private boolean applies(Input input) {
        return input.condition().map(this::mayHold).orElse(true);
    }

    /** An optional choice with no value may be implied, as the edge is by an insert code. */
    private boolean mayHold(Input.Condition condition) {
        return origins.containsKey(condition.key())
                ? !Collections.disjoint(condition.choices(), valuesOf(condition.key()))
                : solver.input(condition.key()).filter(Input::isRequired).isEmpty();
    }

    /** The values of the choices on which other inputs depend. */
    private List<Object> choicesMade() {
        return solver.inputs().stream()
                .flatMap(input -> input.condition().stream())
                .map(Input.Condition::key)
                .distinct()
                .<Object>map(this::valuesOf)
                .toList();
    }

    private List<Object> valuesOf(String key) {
        return origins.containsKey(key) ? origins.get(key).values() : List.of();
    }

    private boolean isNeeded(Input input) {
        return input.isRequired()
                && applies(input)
                && input.condition()
                        .map(condition -> origins.containsKey(condition.key()))
                        .orElse(true);
    }

    private boolean isInUse(Input input) {
        return isNeeded(input)
                || origins.containsKey(input.key())
                || SettingText.keys(study).contains(input.key());
    }

    private void add(Composite section, Input input) {

        Quantity quantity = input.quantity();
        Measure measure = Measure.of(quantity);
        SettingText setting = new SettingText(study, input.key(), measure);
        Consumer<String> store =
                text -> sheet.session().edit("Change " + quantity.label(), setting.parse(text));
        Row row = new Row(sheet, section, input.key(), measure.title());
        if (quantity.kind() == Quantity.Kind.CHOICE) {
            row.choice(() -> words(measure, setting, store), false);
        } else {
            row.valueText(quantity.label(), Binding.of(setting::read, setting::parse));
            sheet.placeholder(input.key(), () -> inherited(measure));
        }
        row.unit(measure.unit());
        if (quantity.isNumber()) {
            row.button(
                    Icon.VARY,
                    "Sweep, list or uncertainty…",
                    () ->
                            new VaryDialog(sheet.context().shell(), measure, setting)
                                    .ask()
                                    .ifPresent(store));
        }
        row.note(
                () ->
                        new OriginNote(sheet.context(), study, input, measure)
                                .of(
                                        Optional.ofNullable(origins.get(input.key())),
                                        isNeeded(input)));
    }

    /** What the input is while the study says nothing about it. */
    private String inherited(Measure measure) {
        Origin origin = inherited.get(measure.quantity().key());
        return origin == null ? "" : OriginNote.span(origin, measure);
    }

    private List<Choice> words(Measure measure, SettingText setting, Consumer<String> store) {
        String own = setting.read();
        String unset =
                inherited.containsKey(measure.quantity().key()) ? inherited(measure) : "not set";
        List<Choice> choices = new ArrayList<>();
        choices.add(new Choice("(" + unset + ")", own.isEmpty(), () -> store.accept("")));
        for (String word : measure.quantity().choices()) {
            choices.add(new Choice(word, word.equals(own), () -> store.accept(word)));
        }
        if (choices.stream().noneMatch(Choice::isCurrent)) {
            choices.add(Choice.current(own));
        }
        Runnable compare = () -> pickWords(measure.quantity(), own).ifPresent(store);
        choices.add(new Choice("Compare several…", false, compare));
        return choices;
    }

    private Optional<String> pickWords(Quantity quantity, String own) {
        return new Picker<String>(
                        sheet.context().shell(),
                        quantity.label(),
                        "The study is computed once with each.",
                        quantity.choices(),
                        word -> word,
                        word -> "")
                .several(List.of(own.split("; ")))
                .map(words -> String.join(";", words));
    }
}
