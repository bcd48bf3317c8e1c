package org.permea.imagej;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.permea.command.Declaration;
import org.permea.command.Option;
import org.permea.core.InputException;

/** A dialog with a row for each option that a command declares. */
final class OptionsDialog {
    private static final int TEXT_COLUMNS = 12;
    private static final int PATH_COLUMNS = 24;
    private static final int HINT_GAP = 6;
    private static final int MOST_ROWS = 20;
    private static final int COLUMN_GAP = 24;

    private final GenericDialog dialog;
    /** Read from the widgets themselves: the dialog's own getters would record keys made from the labels. */
    private final Map<Option, Supplier<String>> readers = new LinkedHashMap<>();

    /** Takes a note on the image, to show above the options. */
    OptionsDialog(Declaration command, Optional<String> note) {
        dialog = new GenericDialog(command.menuLabel().replace("...", ""));
        note.ifPresent(text -> dialog.addMessage(Messages.wrap(text)));
        command.options().forEach(option -> readers.put(option, addRow(option)));
        if (readers.size() > MOST_ROWS) {
            fold((readers.size() + 1) / 2, readers.size());
        }
        dialog.addHelp(help(command));
    }

    /** Moves the later rows up beside the first ones, so that the buttons stay on a laptop's screen. */
    private void fold(int staying, int rows) {
        GridBagLayout layout = (GridBagLayout) dialog.getLayout();
        int first = Arrays.stream(dialog.getComponents())
                        .mapToInt(part -> layout.getConstraints(part).gridy)
                        .max()
                        .orElseThrow()
                + 1
                - rows;
        for (Component part : dialog.getComponents()) {
            GridBagConstraints place = layout.getConstraints(part);
            place.gridx = place.gridx == GridBagConstraints.RELATIVE ? 1 : place.gridx;
            if (place.gridy >= first + staying) {
                place.gridy -= staying;
                place.gridx += 2;
                place.insets.left += place.gridx == 2 ? COLUMN_GAP : 0;
            } else if (place.gridy >= first) {
                place.gridwidth = place.gridwidth == 1 ? 1 : 2 - place.gridx;
            }
            layout.setConstraints(part, place);
        }
    }

    /** The text of each option, or nothing if the user cancelled. */
    Optional<Map<Option, String>> ask() {
        dialog.showDialog();
        return dialog.wasCanceled() ? Optional.empty() : Optional.of(texts());
    }

    private Map<Option, String> texts() {
        Map<Option, String> texts = new LinkedHashMap<>();
        readers.forEach((option, reader) -> texts.put(option, reader.get().strip()));
        return texts;
    }

    /** A button that hands the options, as they stand, to a preview. */
    void addPreview(Consumer<Map<Option, String>> preview) {
        Button button = new Button("Preview pores");
        button.addActionListener(click -> {
            try {
                preview.accept(texts());
            } catch (InputException e) {
                IJ.showMessage("Permea", Messages.wrap(e.getMessage()));
            }
        });
        Panel row = new Panel();
        row.add(button);
        dialog.addPanel(row);
    }

    private Supplier<String> addRow(Option option) {
        switch (option.kind()) {
            case FLAG -> {
                dialog.addCheckbox(option.label(), false);
                Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
                return () -> String.valueOf(box.getState());
            }
            case CHOICE -> {
                dialog.addChoice(option.label(), option.choices().toArray(String[]::new), option.defaultText());
                return ((Choice) dialog.getChoices().lastElement())::getSelectedItem;
            }
            case IMAGE -> {
                String none = "(" + option.blankMeaning().orElse("none") + ")";
                dialog.addChoice(
                        option.label(),
                        Stream.concat(Stream.of(none), Stream.of(WindowManager.getImageTitles()))
                                .toArray(String[]::new),
                        none);
                Choice images = (Choice) dialog.getChoices().lastElement();
                return () -> images.getSelectedIndex() == 0 ? "" : images.getSelectedItem();
            }
            case FOLDER -> dialog.addDirectoryField(option.label(), option.defaultText(), PATH_COLUMNS);
            case FILE -> {
                if (option.isOperand()) {
                    dialog.addFileField(option.label(), option.defaultText(), PATH_COLUMNS);
                } else {
                    dialog.addStringField(option.label(), option.defaultText(), PATH_COLUMNS);
                }
            }
            default -> dialog.addStringField(option.label(), option.defaultText(), TEXT_COLUMNS);
        }
        TextField field = (TextField) dialog.getStringFields().lastElement();
        if (field.getParent() == dialog) {
            option.blankMeaning().ifPresent(meaning -> addHint(field, "blank: " + meaning));
        }
        return field::getText;
    }

    /** The dialog's own way to share a row leaves the second item outside the window. */
    private void addHint(TextField field, String hint) {
        GridBagConstraints place = ((GridBagLayout) dialog.getLayout()).getConstraints(field);
        Panel row = new Panel(new BorderLayout(HINT_GAP, 0));
        row.add(field, BorderLayout.WEST);
        Label label = new Label(hint);
        label.setForeground(Color.DARK_GRAY);
        row.add(label, BorderLayout.CENTER);
        dialog.add(row, place);
    }

    private static String help(Declaration command) {
        StringBuilder html = new StringBuilder("<html><p>" + escape(command.description()) + "</p><table width=640>");
        for (Option option : command.options()) {
            html.append("<tr valign=top><td nowrap><b>" + escape(option.label()) + "</b></td><td><tt>" + option.key()
                    + "</tt></td><td>" + escape(option.description()) + "</td></tr>");
        }
        return html + "</table></html>";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
