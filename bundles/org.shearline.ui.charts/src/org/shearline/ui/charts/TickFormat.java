package org.shearline.ui.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;

/** Gives SWTChart the text of a tick. It does not parse, so SWTChart takes the text as it is. */
final class TickFormat extends Format {
    private static final long serialVersionUID = 1L;

    private final transient DoubleFunction<String> labels;

    TickFormat(DoubleFunction<String> labels) {
        this.labels = labels;
    }

    @Override
    public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
        return text.append(labels.apply(((Number) value).doubleValue()));
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        return null;
    }
}
