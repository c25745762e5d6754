package org.shearline.ui.testsupport;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Finds controls and sends them the events that a user's mouse and keyboard would. */
public final class Widgets {
    private Widgets() {}

    /** The shell of the workbench window. */
    public static Shell window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** The visible controls of a type, at or under the root, in the order of creation. */
    public static <T extends Control> List<T> all(Control root, Class<T> type) {
        return visible(root).filter(type::isInstance).map(type::cast).toList();
    }

    /** The first visible control that fits; fails if there is none. */
    public static <T extends Control> T find(Control root, Class<T> type, Predicate<T> fits) {
        return all(root, type).stream()
                .filter(fits)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such " + type + " among " + text(root)));
    }

    /** The editor's field for an input key, or for {@code name}, {@code solver} and the like. */
    public static <T extends Control> T field(Class<T> type, String key) {
        return find(window(), type, control -> key.equals(control.getData("key")));
    }

    /** The button with this label, mnemonics aside. */
    public static Button button(Control root, String label) {
        return find(root, Button.class, button -> label.equals(textOf(button)));
    }

    /** All that the labels, links, buttons and fields under the root say, one to a line. */
    public static String text(Control root) {
        return visible(root)
                .map(Widgets::textOf)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Presses a button; a check box is toggled, a radio button chosen. */
    public static void click(Button button) {
        if (!button.isEnabled()) {
            throw new AssertionError("The button " + button.getText() + " is disabled");
        }
        if ((button.getStyle() & SWT.RADIO) != 0) {
            for (Control sibling : button.getParent().getChildren()) {
                if (sibling instanceof Button other && (other.getStyle() & SWT.RADIO) != 0) {
                    other.setSelection(other.equals(button));
                }
            }
        } else if ((button.getStyle() & (SWT.CHECK | SWT.TOGGLE)) != 0) {
            button.setSelection(!button.getSelection());
        }
        button.notifyListeners(SWT.Selection, new Event());
        Wait.idle();
    }

    /** Replaces the text one character at a time, so that the field sees each half-typed state. */
    public static void type(Text field, String text) {
        field.setFocus();
        for (int end = Math.min(1, text.length()); end <= text.length(); end++) {
            field.setText(text.substring(0, end));
        }
        Wait.idle();
    }

    /** Chooses the first item that starts with the text. */
    public static void choose(Combo combo, String start) {
        String item =
                Arrays.stream(combo.getItems())
                        .filter(candidate -> candidate.startsWith(start))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No item starts with " + start));
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        Wait.idle();
    }

    private static Stream<Control> visible(Control root) {
        if (!root.getVisible()) {
            return Stream.empty();
        }
        Control[] children =
                root instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Widgets::visible));
    }

    private static String textOf(Control control) {
        if (control instanceof Label label) {
            return label.getText();
        } else if (control instanceof Link link) {
            return link.getText();
        } else if (control instanceof Hyperlink link) {
            return Objects.toString(link.getText(), "");
        } else if (control instanceof Button button) {
            return button.getText().replace("&", "");
        } else if (control instanceof Combo combo) {
            return combo.getText();
        }
        return control instanceof Text field ? field.getText() : "";
    }
}
