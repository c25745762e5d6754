package org.shearline.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.shearline.api.Input;
import org.shearline.api.Output;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.SolverDescriptor;
import org.shearline.api.unit.Units;
import org.shearline.model.Bounded;
import org.shearline.model.Direction;
import org.shearline.model.ModelFactory;
import org.shearline.model.ModelPackage;
import org.shearline.model.Optimization;
import org.shearline.model.Study;
import org.shearline.model.Variable;
import org.shearline.ui.internal.fields.Binding;
import org.shearline.ui.internal.fields.Choice;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Picker;
import org.shearline.ui.internal.fields.Row;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.state.Finding;
import org.shearline.ui.internal.values.Measure;

/** The section of a study that holds the goal, the variables and the limits of a search. */
final class OptimizationRows {
    private static final int COLUMNS = 5;

    private final Sheet sheet;
    private final Study study;
    private final SolverDescriptor solver;

    OptimizationRows(Sheet sheet, Study study, SolverDescriptor solver) {
        this.sheet = sheet;
        this.study = study;
        this.solver = solver;
    }

    void fill() {
        sheet.rebuildOnChange(study::getOptimization);
        Optimization search = study.getOptimization();
        Composite section = sheet.section("Optimisation", search != null);
        if (search == null) {
            sheet.note(
                    section,
                    () ->
                            Note.hint(
                                    "Finds the inputs that give the best value of one result"
                                            + " while others keep within limits."));
            sheet.button(sheet.buttons(section), "Set Up an Optimisation", this::create);
            return;
        }
        sheet.rebuildOnChange(() -> List.copyOf(search.eContents()));
        new Row(sheet, section, "direction", "Find the")
                .choice(() -> directions(search), true)
                .note(() -> Note.NONE);
        new Row(sheet, section, "goal", "of")
                .choice(() -> goals(search), true)
                .note(() -> Note.NONE);
        sheet.button(
                sheet.buttons(section),
                "Remove the Optimisation",
                () -> edit("Remove Optimisation", () -> study.setOptimization(null)));
        bounds(
                "Inputs to vary",
                "Variable",
                search.getVariables(),
                ModelFactory.eINSTANCE::createVariable,
                inputs());
        bounds(
                "Limits on results",
                "Limit",
                search.getLimits(),
                ModelFactory.eINSTANCE::createLimit,
                outputs());
    }

    private void create() {
        Optimization search = ModelFactory.eINSTANCE.createOptimization();
        solver.output(Quantities.REMOVAL_RATE.key())
                .or(() -> solver.outputs().stream().findFirst())
                .ifPresent(goal -> search.setGoal(goal.key()));
        edit("Add Optimisation", () -> study.setOptimization(search));
        sheet.session().reveal(study, "goal");
    }

    private List<Choice> directions(Optimization search) {
        return Direction.VALUES.stream()
                .map(
                        direction ->
                                new Choice(
                                        direction == Direction.MAXIMIZE
                                                ? "highest value"
                                                : "lowest value",
                                        direction == search.getDirection(),
                                        () ->
                                                edit(
                                                        "Change Goal",
                                                        () -> search.setDirection(direction))))
                .toList();
    }

    private List<Choice> goals(Optimization search) {
        String goal = Objects.toString(search.getGoal(), Quantities.REMOVAL_RATE.key());
        List<Choice> choices = new ArrayList<>();
        for (Quantity output : outputs()) {
            Runnable choose = () -> edit("Change Goal", () -> search.setGoal(output.key()));
            choices.add(new Choice(output.label(), output.key().equals(goal), choose));
        }
        if (solver.output(goal).isEmpty()) {
            choices.add(Choice.current(goal + " (not a result of this solver)"));
        }
        return choices;
    }

    private <T extends Bounded> void bounds(
            String title, String noun, List<T> list, Supplier<T> factory, List<Quantity> offered) {
        Composite section = sheet.section(title, true);
        ((GridLayout) section.getLayout()).numColumns = COLUMNS;
        for (T bounded : list) {
            Measure measure =
                    offered.stream()
                            .filter(quantity -> quantity.key().equals(bounded.getKey()))
                            .findFirst()
                            .map(Measure::of)
                            .orElseGet(() -> unknown(bounded));
            row(
                    section,
                    bounded,
                    measure,
                    () -> edit("Remove " + noun, () -> list.remove(bounded)));
        }
        sheet.button(
                sheet.buttons(section),
                "Add a " + noun + "…",
                () ->
                        pick(title, list, offered)
                                .ifPresent(key -> add(noun, list, factory.get(), key)));
    }

    private static Measure unknown(Bounded bounded) {
        return Measure.of(
                Quantity.number("value", "", String.valueOf(bounded.getKey()), Units.NONE));
    }

    private void row(Composite section, Bounded bounded, Measure measure, Runnable remove) {
        Row row = new Row(sheet, section, Finding.keyOf(bounded), measure.title());
        for (EAttribute end : ModelPackage.Literals.BOUNDED.getEAttributes()) {
            String name = measure.quantity().label() + ", " + end.getName();
            row.narrowText(name, Binding.number(bounded, end, measure)).setMessage(end.getName());
        }
        row.unit(measure.unit());
        row.button(Icon.DELETE, "Remove", remove);
        row.note(() -> state(bounded));
    }

    private static Note state(Bounded bounded) {
        if (bounded instanceof Variable && !(bounded.isSetMin() && bounded.isSetMax())) {
            return Note.error("Give the least and the greatest value to try");
        }
        return bounded.isSetMin() || bounded.isSetMax()
                ? Note.NONE
                : Note.error("Give a least value, a greatest value, or both");
    }

    private Optional<String> pick(
            String title, List<? extends Bounded> list, List<Quantity> offered) {
        List<String> taken = list.stream().map(Bounded::getKey).toList();
        List<Quantity> free = offered.stream().filter(q -> !taken.contains(q.key())).toList();
        return Picker.ofQuantities(sheet.context().shell(), title, "Choose one to add.", free)
                .one()
                .map(Quantity::key);
    }

    private <T extends Bounded> void add(String noun, List<T> list, T bounded, String key) {
        bounded.setKey(key);
        edit("Add " + noun, () -> list.add(bounded));
        sheet.session().reveal(study, Finding.keyOf(bounded));
    }

    private List<Quantity> inputs() {
        return solver.inputs().stream().map(Input::quantity).filter(Quantity::isNumber).toList();
    }

    private List<Quantity> outputs() {
        return solver.outputs().stream().map(Output::quantity).toList();
    }

    private void edit(String label, Runnable change) {
        sheet.session().edit(label, change);
    }
}
