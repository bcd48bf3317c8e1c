package org.permea.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.MessageDialog;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;
import javax.swing.JLabel;

/**
 * Works a real ImageJ's menus and dialogs, in a process that knows Permea only as an installed plugin. It prints what
 * it sees, and saves screenshots. Arguments: ImageJ's folder, the image, the output folder, the screenshots' prefix.
 */
final class WindowUser {
    private static final String COMPUTE = "Compute Permeability...";

    private static final String VERIFY = "Verify Methods...";

    private final String[] args;

    private WindowUser(String[] args) {
        this.args = args;
    }

    public static void main(String[] args) {
        int status = 1;
        try {
            ImageJ.main(new String[] {"-port0", "-ijpath", args[0]});
            new WindowUser(args).work();
            status = 0;
        } catch (Exception e) {
            e.printStackTrace();
        } finally {
            System.exit(status);
        }
    }

    private void work() throws Exception {
        Recorder recorder = new Recorder();
        System.out.println("version=" + IJ.getVersion());
        IJ.open(args[1]);
        int source = IJ.getImage().getID();
        byte[] before = ((byte[]) IJ.getImage().getStack().getPixels(9)).clone();
        IJ.getImage().setRoi(0, 0, 40, 36);

        GenericDialog dialog = open(COMPUTE);
        type(dialog, 1, "128");
        type(dialog, 2, "2.5 um");
        type(dialog, dialog.getStringFields().size() - 1, args[2]);
        ((Checkbox) dialog.getCheckboxes().get(0)).setState(true);
        ((Choice) dialog.getChoices().get(0)).select("y");
        ((Choice) dialog.getChoices().get(1)).select("symmetric");
        screenshot("dialog");
        accept(dialog);
        awaitEnd(COMPUTE);
        screenshot("results");
        ResultsTable table = ResultsTable.getResultsTable();
        System.out.println("k=" + table.getValue("k_m2", 0));
        System.out.println("images=" + WindowManager.getImageCount());
        System.out.println("log=" + IJ.getLog().replace('\n', ' '));
        System.out.println("unchanged="
                + Arrays.equals(before, (byte[])
                        WindowManager.getImage(source).getStack().getPixels(9)));

        IJ.selectWindow(source);
        cancelWithEscape();
        failWithBadInput();
        System.out.println("rowsAtEnd=" + table.size());

        accept(open("Generate Sample..."));
        awaitEnd("Generate Sample...");
        System.out.println(
                "generated=" + IJ.getImage().getTitle() + " " + IJ.getImage().getStackSize());
        verifyMethods();
        List<String> recorded = recorder.getText()
                .lines()
                .filter(line -> line.matches("run.*|.*flow-.*"))
                .toList();
        Files.write(Path.of(args[0], "recorded.ijm"), recorded);

        IJ.runMacro("selectImage(" + source + ");" + recorded.get(0));
        System.out.println("replayed=" + table.getValue("k_m2", table.size() - 1));
    }

    private void verifyMethods() throws Exception {
        GenericDialog dialog = open(VERIFY);
        ((Choice) dialog.getChoices().get(0)).select("vortex");
        ((Choice) dialog.getChoices().get(1)).select("lps");
        type(dialog, 1, "2");
        type(dialog, 8, "4,8,16");
        screenshot("verify-dialog");
        accept(dialog);
        awaitEnd(VERIFY);
        screenshot("verify-results");
        ResultsTable table = ResultsTable.getResultsTable();
        System.out.println("plot=" + IJ.getImage().getTitle());
        System.out.println("order=" + table.getValue("u_l2_order", table.size() - 1));
    }

    private void cancelWithEscape() throws Exception {
        GenericDialog dialog = open(COMPUTE);
        type(dialog, 4, "3");
        accept(dialog);
        await(() -> status().contains("x: iteration"));
        ImageJ window = IJ.getInstance();
        EventQueue.invokeAndWait(() ->
                window.keyPressed(new KeyEvent(window, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE, '\u001b')));
        awaitEnd(COMPUTE);
        System.out.println("afterEscape=" + status());
    }

    private void failWithBadInput() throws Exception {
        GenericDialog dialog = open(COMPUTE);
        type(dialog, 2, "3 parsecs");
        accept(dialog);
        MessageDialog message = awaitDialog(MessageDialog.class);
        screenshot("error");
        EventQueue.invokeAndWait(message::dispose);
        awaitEnd(COMPUTE);
        System.out.println("error=" + IJ.getErrorMessage().replace('\n', ' '));
    }

    private static GenericDialog open(String command) {
        IJ.doCommand(command);
        return awaitDialog(GenericDialog.class);
    }

    private static void type(GenericDialog dialog, int field, String text) {
        ((TextField) dialog.getStringFields().get(field)).setText(text);
    }

    private static void accept(GenericDialog dialog) throws Exception {
        EventQueue.invokeAndWait(() ->
                dialog.actionPerformed(new ActionEvent(dialog.getButtons()[0], ActionEvent.ACTION_PERFORMED, "OK")));
    }

    private static String status() {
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
    private static <T extends Window> T awaitDialog(Class<T> type) {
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
    private static void awaitEnd(String command) {
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals(command)));
    }

    private static void await(BooleanSupplier condition) {
        for (int waited = 0; !condition.getAsBoolean(); waited++) {
            if (waited > 5000) {
                throw new IllegalStateException("gave up waiting; the status is: " + status());
            }
            IJ.wait(20);
        }
    }

    private void screenshot(String name) throws Exception {
        IJ.wait(300);
        var screen = new Robot()
                .createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
        ImageIO.write(screen, "png", Path.of(args[3] + "-" + name + ".png").toFile());
    }
}
