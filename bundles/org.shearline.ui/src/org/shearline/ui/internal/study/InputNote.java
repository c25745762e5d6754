package org.shearline.ui.internal.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.shearline.api.Input;
import org.shearline.engine.study.Origin;
import org.shearline.model.Study;
import org.shearline.ui.internal.fields.Note;
import org.shearline.ui.internal.fields.Tone;
import org.shearline.ui.internal.values.Measure;
import org.shearline.ui.internal.values.Measured;

/** The small text under a study's input: its meaning and range, or what is special about it. */
record InputNote(Study study, Input input, Measure measure, InputOrigins origins) {
    Note note() {
        if (isVaried()) {
            return Note.hint("Varied by the optimisation.");
        }
        Optional<Origin> origin = origins.of(input.key());
        if (origin.isEmpty()) {
            return origins.isNeeded(input)
                    ? Note.of(Tone.ERROR, "Needed. " + explanation())
                    : Note.hint(explanation());
        }
        List<Object> values = plain(origin.get());
        Optional<String> impossible =
                values.stream().flatMap(v -> measure.problemWith(v).stream()).findFirst();
        if (impossible.isPresent()) {
            return Note.error(impossible.get());
        }
        return values.stream().anyMatch(this::isOutsideTheMethod)
                ? Note.of(
                        Tone.WARNING,
                        overriding()
                                + "The method is known to hold only for "
                                + measure.inequality(input.validity())
                                + ".")
                : Note.hint(overriding() + explanation());
    }

    /** What the input is while the study says nothing about it; empty if it is nothing. */
    String inherited() {
        return origins.inherited(input.key()).map(this::span).orElse("");
    }

    private String overriding() {
        return origins.isOwn(input.key()) && !inherited().isEmpty()
                ? "Set in the study, in place of " + inherited() + ". "
                : "";
    }

    /** One value, the least and the greatest of several numbers, or how many words there are. */
    private String span(Origin origin) {
        if (origin.values().size() == 1) {
            return new Measured(measure).show(origin.values().get(0));
        }
        List<Object> values = plain(origin);
        if (!values.stream().allMatch(Double.class::isInstance)) {
            return values.size() + " kinds";
        }
        DoubleSummaryStatistics range =
                values.stream().mapToDouble(Double.class::cast).summaryStatistics();
        return measure.brief(range.getMin()) + " to " + measure.brief(range.getMax());
    }

    private List<Object> plain(Origin origin) {
        return origin.values().stream().map(new Measured(measure)::plain).toList();
    }

    private boolean isOutsideTheMethod(Object value) {
        return value instanceof Double number && !input.validity().contains(number);
    }

    private boolean isVaried() {
        return study.getOptimization() != null
                && study.getOptimization().getVariables().stream()
                        .anyMatch(variable -> input.key().equals(variable.getKey()));
    }

    private String explanation() {
        return input.validity().isLimited() ? measure.hint(input.validity()) : measure.hint();
    }
}
