package org.shearline.ui.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.shearline.api.Input;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.engine.study.Origin;
import org.shearline.model.Study;
import org.shearline.model.content.Labels;
import org.shearline.ui.internal.elements.Kind;
import org.shearline.ui.internal.fields.Binding;
import org.shearline.ui.internal.fields.Choice;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Picker;
import org.shearline.ui.internal.fields.Row;
import org.shearline.ui.internal.fields.Scroller;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.SettingText;

/** One row for each input of a study's solver, grouped by where its value comes from. */
final class InputRows {
    private static final List<Origin.Kind> GIVERS =
            List.of(
                    Origin.Kind.SERIES,
                    Origin.Kind.REGIME,
                    Origin.Kind.TOOL,
                    Origin.Kind.MATERIAL,
                    Origin.Kind.CALIBRATION,
                    Origin.Kind.DEFAULT);

    private final Sheet sheet;
    private final Study study;
    private final InputOrigins origins;

    InputRows(Sheet sheet, Study study, SolverDescriptor solver) {
        this.sheet = sheet;
        this.study = study;
        origins = new InputOrigins(study, solver);
    }

    void fill() {
        List<Input> inputs = origins.relevant();
        rebuildWhenRegrouped(inputs);
        Composite used = sheet.section("Inputs", true);
        sheet.note(
                used,
                () -> Note.hint("Type a value, a sweep 0.1..0.5:9, a list 10;20;45 or 2+-5%."));
        // A choice that must be made, such as the cutting law, decides what else is asked.
        inputs.stream()
                .filter(input -> origins.isInUse(input) && giver(input).isEmpty())
                .sorted(
                        Comparator.comparing(
                                input -> !input.isRequired() || input.quantity().isNumber()))
                .forEach(input -> add(used, input));
        for (Origin.Kind kind : GIVERS) {
            List<Input> given =
                    inputs.stream()
                            .filter(input -> giver(input).equals(Optional.of(kind)))
                            .toList();
            if (!given.isEmpty()) {
                sheet.subheading(used, () -> heading(kind, given));
                given.forEach(input -> add(used, input));
            }
        }
        List<Input> rest = inputs.stream().filter(input -> !origins.isInUse(input)).toList();
        if (!rest.isEmpty()) {
            sheet.section(
                    "More inputs", false, unused -> rest.forEach(input -> add(unused, input)));
        }
    }

    private void rebuildWhenRegrouped(List<Input> inputs) {
        List<List<Object>> choices = origins.choicesMade();
        sheet.rebuildWhen(
                () -> {
                    // Typing on this page changes only the study's own settings.
                    if (!sheet.session().isTyping()) {
                        origins.readInherited();
                    }
                    origins.readOwn();
                    return !choices.equals(origins.choicesMade())
                            || !inputs.containsAll(origins.relevant());
                });
        sheet.rebuildOnChange(() -> inputs.stream().map(this::giver).toList());
    }

    private Optional<Origin.Kind> giver(Input input) {
        return origins.inherited(input.key()).map(Origin::kind);
    }

    /** Names the elements that give these inputs, and leads to the first. */
    private Note heading(Origin.Kind kind, List<Input> given) {
        List<EObject> givers =
                given.stream()
                        .flatMap(input -> origins.inherited(input.key()).stream())
                        .flatMap(origin -> origin.elements().stream())
                        .distinct()
                        .toList();
        if (givers.isEmpty()) {
            return Note.hint("Defaults of the method");
        }
        EObject first = givers.get(0);
        Runnable goThere = () -> sheet.context().goTo(first, "");
        return givers.size() == 1
                ? Note.hint("From the " + Kind.of(first.eClass()).noun())
                        .link(Labels.name(first), goThere)
                : Note.hint("From").link(new Origin(kind, givers, List.of()).describe(), goThere);
    }

    private void add(Composite section, Input input) {

        Quantity quantity = input.quantity();
        Measure measure = Measure.of(quantity);
        InputNote about = new InputNote(study, input, measure, origins);
        SettingText setting = new SettingText(study, input.key(), measure);
        Consumer<String> store =
                text -> sheet.session().edit("Change " + quantity.label(), setting.parse(text));
        Row row = new Row(sheet, section, input.key(), measure.title());
        if (quantity.kind() == Quantity.Kind.CHOICE) {
            row.choice(() -> words(measure, setting.read(), about.inherited(), store), false);
        } else {
            row.valueText(quantity.label(), Binding.of(setting::read, setting::parse));
            sheet.placeholder(input.key(), about::inherited);
        }
        row.unit(measure.unit());
        if (quantity.isNumber()) {
            Scroller.skipOnTab(
                    row.button(
                            Icon.VARY,
                            "Sweep, list or uncertainty…",
                            () ->
                                    new VaryDialog(sheet.context().shell(), measure, setting)
                                            .ask()
                                            .ifPresent(store)));
        }
        row.note(about::note);
    }

    private List<Choice> words(
            Measure measure, String own, String inherited, Consumer<String> store) {

        List<Choice> choices = new ArrayList<>();
        choices.add(Choice.unset(inherited, own.isEmpty(), () -> store.accept("")));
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
