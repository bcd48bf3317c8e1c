package org.permea.imagej;

import static org.permea.imagej.Windows.accept;
import static org.permea.imagej.Windows.await;
import static org.permea.imagej.Windows.awaitDialog;
import static org.permea.imagej.Windows.awaitEnd;
import static org.permea.imagej.Windows.get;
import static org.permea.imagej.Windows.note;
import static org.permea.imagej.Windows.open;
import static org.permea.imagej.Windows.set;
import static org.permea.imagej.Windows.status;
import static org.permea.imagej.Windows.tick;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.Line;
import ij.gui.MessageDialog;
import ij.gui.Overlay;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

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

    private static final String SECTION = "Estimate From Section...";
    private static final String ANALYZE = "Analyze Pore Space...";

    private final String[] args;

    private WindowUser(String[] args) {
        this.args = args;
    }

    public static void main(String[] args) {
        Windows.inImageJ(args[0], new WindowUser(args)::work);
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
        tick(dialog, "Bright pores");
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
        sections(source);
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

    private void sections(int source) throws Exception {
        IJ.open(Path.of(args[1]).resolveSibling("thin-section.png").toString());
        ImagePlus section = IJ.getImage();
        Overlay strokes = new Overlay();
        strokes.add(new Line(757, 130, 781, 130), "pore");
        strokes.add(new Line(250, 121, 330, 121), "grain");
        section.setOverlay(strokes);
        GenericDialog dialog = open(SECTION);
        set(dialog, "Scale bar", "500um");
        tick(dialog, "Preview pores");
        await(() -> section.getOverlay() != strokes && note(dialog).contains("4 x 4 um"));
        int layers = section.getOverlay().size();
        dialog.setLocation(0, 0);
        screenshot("section-preview");
        accept(dialog);
        awaitEnd(SECTION);
        screenshot("section-results");
        System.out.println("preview=" + layers + " " + (section.getOverlay() == strokes));
        ResultsTable results = ResultsTable.getResultsTable();
        System.out.println("sectionK=" + IJ.d2s(results.getValue("k_md", results.size() - 1), 6));
        System.out.println("sectionPlot=" + IJ.getImage().getTitle());
        IJ.selectWindow(source);
        accept(open(ANALYZE));
        awaitEnd(ANALYZE);
        screenshot("analysis");
        System.out.println("analysisPlot=" + IJ.getImage().getTitle());
    }

    private void cancelWithEscape() throws Exception {
        GenericDialog dialog = open(COMPUTE);
        System.out.println("remembered=" + get(dialog, "Axis") + " " + get(dialog, "Threshold"));
        tick(dialog, "More options");
        set(dialog, "Refine", "3");
        screenshot("more-options");
        accept(dialog);
        await(() -> status().contains("y: iteration"));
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

    private void screenshot(String name) throws Exception {
        Windows.screenshot(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()), args[3] + "-" + name);
    }
}
