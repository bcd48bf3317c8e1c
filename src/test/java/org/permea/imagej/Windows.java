package org.permea.imagej;

import ij.IJ;
import ij.gui.GenericDialog;
import java.awt.Button;
import java.awt.Choice;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JLabel;

/** Finds, fills in and waits for the windows of a running ImageJ. */
final class Windows {
    private Windows() {}

    static GenericDialog open(String command) {
        IJ.doCommand(command);
        return awaitDialog(GenericDialog.class);
    }

    /** Fills in the widget to the right of a label. */
    static void set(GenericDialog dialog, String label, String text) {
        Component widget = Arrays.stream(dialog.getComponents())
                .dropWhile(part ->
                        !(part instanceof Label named && named.getText().strip().equals(label)))
                .skip(1)
                .map(part -> part instanceof Panel panel ? panel.getComponent(0) : part)
                .findFirst()
                .orElseThrow();
        if (widget instanceof Choice choice) {
            choice.select(text);
        } else {
            ((TextField) widget).setText(text);
        }
    }

    static void accept(GenericDialog dialog) throws Exception {
        EventQueue.invokeAndWait(() ->
                dialog.actionPerformed(new ActionEvent(dialog.getButtons()[0], ActionEvent.ACTION_PERFORMED, "OK")));
    }

    static String status() {
        for (Component part : IJ.getInstance().getStatusBar().getComponents()) {
            if (part instanceof Label label) {
                return label.getText();
            }
            if (part instanceof JLabel label) {
                return label.getText();
            }
        }
        throw new IllegalStateException("no status line");
    }

    /** AWT loses a close that comes before the dialog's thread has begun to wait for it, so that is awaited too. */
    static <T extends Window> T awaitDialog(Class<T> type) {
        await(() -> showing(type).isPresent()
                && Thread.getAllStackTraces().values().stream()
                        .anyMatch(
                                stack -> Arrays.toString(stack).matches(".*Object.wait.*WaitDispatchSupport.enter.*")));
        return showing(type).orElseThrow();
    }

    private static <T extends Window> Optional<T> showing(Class<T> type) {
        return Arrays.stream(Window.getWindows())
                .filter(type::isInstance)
                .filter(Window::isShowing)
                .map(type::cast)
                .findFirst();
    }

    /** ImageJ runs a menu command in a thread of the same name. */
    static void awaitEnd(String command) {
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals(command)));
    }

    static void await(BooleanSupplier condition) {
        for (int waited = 0; !condition.getAsBoolean(); waited++) {
            if (waited > 5000) {
                throw new IllegalStateException("gave up waiting; the status is: " + status());
            }
            IJ.wait(20);
        }
    }

    static void press(GenericDialog dialog, String label) throws Exception {
        Button button = Arrays.stream(dialog.getComponents())
                .flatMap(part -> part instanceof Panel panel ? Arrays.stream(panel.getComponents()) : Stream.empty())
                .filter(part -> part instanceof Button named && named.getLabel().equals(label))
                .map(Button.class::cast)
                .findFirst()
                .orElseThrow();
        EventQueue.invokeAndWait(
                () -> button.dispatchEvent(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, label)));
    }
}
