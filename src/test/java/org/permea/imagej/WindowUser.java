package org.permea.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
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
import java.awt.Panel;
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
    /** Makes two maps of 8 and 2, and leaves the second active. */
    static final String MAPS = "newImage('my ky', '32-bit black', 90, 60, 1); changeValues(0, 0, 8);"
            + " newImage('kx', '32-bit black', 90, 60, 1); changeValues(0, 0, 2);";

    private static final String UPSCALE = "Upscale Permeability Map...";
    private static final String COMPUTE = "Compute Permeability...";

    private static final String VERIFY = "Verify Methods...";

    private static final String MESH = "Generate Mesh...";
    private static final String SOLVE = "Solve Mesh...";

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
        set(dialog, "Threshold", "128");
        set(dialog, "Voxel size", "2.5 um");
        set(dialog, "Save to folder", args[2]);
        ((Checkbox) dialog.getCheckboxes().get(0)).setState(true);
        set(dialog, "Axis", "y");
        set(dialog, "Boundary", "symmetric");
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
        upscale();
        mesh(source);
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
        set(dialog, "Case", "vortex");
        set(dialog, "Method", "lps");
        set(dialog, "Order", "2");
        set(dialog, "Divisions", "4,8,16");
        screenshot("verify-dialog");
        accept(dialog);
        awaitEnd(VERIFY);
        screenshot("verify-results");
        ResultsTable table = ResultsTable.getResultsTable();
        System.out.println("plot=" + IJ.getImage().getTitle());
        System.out.println("order=" + table.getValue("u_l2_order", table.size() - 1));
    }

    private void upscale() throws Exception {
        IJ.runMacro(MAPS);
        GenericDialog dialog = open(UPSCALE);
        set(dialog, "Unit", "mD");
        set(dialog, "Map of ky", "my ky");
        set(dialog, "Boundary", "periodic");
        set(dialog, "Show fields", "magnitude");
        screenshot("upscale-dialog");
        accept(dialog);
        awaitEnd(UPSCALE);
        screenshot("upscale-results");
        ResultsTable table = ResultsTable.getResultsTable();
        System.out.println("kyy=" + table.getValue("kyy_md", table.size() - 1));
    }

    private void mesh(int source) throws Exception {
        Path file = Path.of(args[0], "my mesh.msh");
        IJ.selectWindow(source);
        GenericDialog dialog = open(MESH);
        set(dialog, "Crop", "4,4,0,36,30,12");
        set(dialog, "Mesh size", "2");
        set(dialog, "Save as", file.toString());
        screenshot("mesh-dialog");
        accept(dialog);
        awaitEnd(MESH);
        screenshot("mesh-histogram");
        ImagePlus drawn = WindowManager.getImage("sphere-pack-mesh");
        IJ.selectWindow(drawn.getID());
        screenshot("mesh-overlay");
        System.out.println("overlay=" + drawn.getOverlay().size() + " "
                + drawn.getOverlay().get(23).getPosition() + " "
                + WindowManager.getImage(source).getOverlay());
        dialog = open(SOLVE);
        set(dialog, "Mesh", file.toString());
        screenshot("solve-dialog");
        accept(dialog);
        awaitEnd(SOLVE);
        ResultsTable table = ResultsTable.getResultsTable();
        System.out.println("meshed=" + table.getValue("k_md", table.size() - 1));
    }

    private void cancelWithEscape() throws Exception {
        GenericDialog dialog = open(COMPUTE);
        set(dialog, "Refine", "3");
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
        set(dialog, "Voxel size", "3 parsecs");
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

    /** Fills in the widget to the right of a label. */
    private static void set(GenericDialog dialog, String label, String text) {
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
