package org.permea.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Panel;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.TextArea;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JLabel;

/** Finds, fills in and waits for the windows of a running ImageJ. */
final class Windows {
    private Windows() {}

    static GenericDialog open(String command) {
        IJ.doCommand(command);
        return awaitDialog(GenericDialog.class);
    }

    /** What a user does. */
    interface Work {
        void run() throws Exception;
    }

    /** Starts the ImageJ in a folder, does some work in it, and ends the process. */
    static void inImageJ(String folder, Work work) {
        int status = 1;
        try {
            ImageJ.main(new String[] {"-port0", "-ijpath", folder});
            work.run();
            status = 0;
        } catch (Exception e) {
            e.printStackTrace();
        } finally {
            System.exit(status);
        }
    }

    static void screenshot(Rectangle part, String file) throws Exception {
        IJ.wait(300);
        ImageIO.write(new Robot().createScreenCapture(part), "png", new File(file + ".png"));
    }

    /** The widget to the right of a label. */
    private static Component widget(GenericDialog dialog, String label) {
        return Arrays.stream(dialog.getComponents())
                .dropWhile(part ->
                        !(part instanceof Label named && named.getText().strip().equals(label)))
                .skip(1)
                .map(part -> part instanceof Panel panel ? panel.getComponent(0) : part)
                .findFirst()
                .orElseThrow();
    }

    static void set(GenericDialog dialog, String label, String text) {
        if (widget(dialog, label) instanceof Choice choice) {
            choice.select(text);
        } else {
            ((TextField) widget(dialog, label)).setText(text);
        }
    }

    static String get(GenericDialog dialog, String label) {
        return widget(dialog, label) instanceof Choice choice
                ? choice.getSelectedItem()
                : ((TextField) widget(dialog, label)).getText();
    }

    private static <T> Stream<T> parts(GenericDialog dialog, Class<T> type) {
        return Arrays.stream(dialog.getComponents())
                .flatMap(part -> part instanceof Panel panel ? Arrays.stream(panel.getComponents()) : Stream.of(part))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** What the dialog says of the image. */
    static String note(GenericDialog dialog) {
        return parts(dialog, TextArea.class).findFirst().orElseThrow().getText();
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

    static <T extends Window> Optional<T> showing(Class<T> type) {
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
                System.err.println(
                        Arrays.toString(ManagementFactory.getThreadMXBean().dumpAllThreads(true, false)) + IJ.getLog());
                throw new IllegalStateException("gave up waiting; the status is: " + status());
            }
            IJ.wait(20);
        }
    }

    /** The list of the image's values, once it has been filled. */
    static Choice values(GenericDialog dialog) throws Exception {
        Choice list = parts(dialog, Choice.class).findFirst().orElseThrow();
        await(() -> list.getItemCount() > 1);
        // The event thread adds the items one by one, so let it finish.
        EventQueue.invokeAndWait(() -> {});
        return list;
    }

    static void choose(Choice list, int index) throws Exception {
        EventQueue.invokeAndWait(() -> {
            list.select(index);
            list.dispatchEvent(
                    new ItemEvent(list, ItemEvent.ITEM_STATE_CHANGED, list.getItem(index), ItemEvent.SELECTED));
        });
    }

    static void tick(GenericDialog dialog, String label) throws Exception {
        Checkbox box = parts(dialog, Checkbox.class)
                .filter(each -> each.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
        EventQueue.invokeAndWait(() -> {
            box.setState(true);
            box.dispatchEvent(new ItemEvent(box, ItemEvent.ITEM_STATE_CHANGED, label, ItemEvent.SELECTED));
        });
    }
}
