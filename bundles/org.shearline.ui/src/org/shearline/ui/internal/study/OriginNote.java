package org.shearline.ui.internal.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.shearline.api.Input;
import org.shearline.engine.study.Origin;
import org.shearline.model.Study;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.PageContext;
import org.shearline.ui.internal.fields.Tone;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.Measured;
import org.shearline.ui.internal.values.Sentences;

/** The small text under a study's input: where the value comes from, or what is wrong with it. */
record OriginNote(PageContext context, Study study, Input input, Measure measure) {
    static boolean isOwn(Origin origin) {
        return origin.kind() == Origin.Kind.OVERRIDE || origin.kind() == Origin.Kind.SWEEP;
    }

    /** One value, the least and the greatest of several numbers, or how many words there are. */
    static String span(Origin origin, Measure measure) {
        if (origin.values().size() == 1) {
            return new Measured(measure).show(origin.values().get(0));
        }
        List<Object> values = plain(origin, measure);
        if (!values.stream().allMatch(Double.class::isInstance)) {
            return values.size() + " kinds";
        }
        DoubleSummaryStatistics range =
                values.stream().mapToDouble(Double.class::cast).summaryStatistics();
        return measure.brief(range.getMin()) + " to " + measure.brief(range.getMax());
    }

    Note of(Optional<Origin> found, boolean isNeeded) {
        if (isVaried()) {
            return Note.hint("Varied by the optimisation. " + measure.quantity().meaning());
        }
        if (found.isEmpty()) {
            return isNeeded ? Note.error("Needed. " + explanation()) : Note.hint(explanation());
        }
        Origin origin = found.get();
        Optional<String> impossible =
                plain(origin, measure).stream()
                        .flatMap(v -> measure.problemWith(v).stream())
                        .findFirst();
        if (impossible.isPresent()) {
            return source(origin, Tone.ERROR).then(" " + Sentences.of(impossible.get()));
        }
        boolean outside =
                plain(origin, measure).stream()
                        .anyMatch(
                                v ->
                                        v instanceof Double number
                                                && !input.validity().contains(number));
        return outside
                ? source(origin, Tone.WARNING).then(validity())
                : source(origin, Tone.HINT).then(" " + explanation());
    }

    private static List<Object> plain(Origin origin, Measure measure) {
        return origin.values().stream().map(new Measured(measure)::plain).toList();
    }

    private boolean isVaried() {
        return study.getOptimization() != null
                && study.getOptimization().getVariables().stream()
                        .anyMatch(variable -> input.key().equals(variable.getKey()));
    }

    private Note source(Origin origin, Tone tone) {
        if (isOwn(origin) || origin.elements().isEmpty()) {
            return Note.of(tone, origin.describe() + ".");
        }
        EObject giver = origin.elements().get(0);
        return Note.of(tone, "From")
                .link(
                        origin.kind() == Origin.Kind.SERIES ? "the tests" : origin.describe(),
                        () -> context.goTo(giver, input.key()))
                .then(".");
    }

    private String explanation() {
        return input.validity().isLimited()
                ? measure.quantity().meaning() + validity()
                : measure.hint();
    }

    private String validity() {
        return " The method's range: " + measure.describe(input.validity()) + ".";
    }
}
