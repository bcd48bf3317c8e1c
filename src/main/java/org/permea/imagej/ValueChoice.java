package org.permea.imagej;

import java.awt.Choice;
import java.awt.Component;
import java.awt.TextField;
import java.util.List;
import org.permea.image.Levels;

/** A list of an image's values, each with its fraction, that fills in a text field. */
final class ValueChoice {
    private static final String PROMPT = "Choose a value...";

    private final Choice choice = new Choice();
    private final TextField field;
    private final String hint;
    private List<Levels.Level> values = List.of();

    /** @param hint what the list says while there is nothing to choose */
    ValueChoice(TextField field, String hint) {
        this.field = field;
        this.hint = hint;
        choice.add(hint);
        choice.setEnabled(false);
        choice.addItemListener(click -> field.setText(
                choice.getSelectedIndex() == 0
                        ? ""
                        : values.get(choice.getSelectedIndex() - 1).name()));
        field.addTextListener(typing -> follow());
    }

    Component component() {
        return choice;
    }

    /** On the event thread. None for a grey image, whose values are too many. */
    void offer(List<Levels.Level> found) {
        if (!found.equals(values)) {
            values = found;
            choice.removeAll();
            choice.add(found.isEmpty() ? hint : PROMPT);
            found.forEach(value -> choice.add(value.toString()));
            choice.setEnabled(!found.isEmpty());
            follow();
        }
    }

    private void follow() {
        choice.select(1
                + values.stream()
                        .map(Levels.Level::name)
                        .toList()
                        .indexOf(field.getText().strip()));
    }
}
