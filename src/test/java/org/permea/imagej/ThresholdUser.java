package org.permea.imagej;

import static org.permea.imagej.Windows.accept;
import static org.permea.imagej.Windows.await;
import static org.permea.imagej.Windows.awaitDialog;
import static org.permea.imagej.Windows.awaitEnd;
import static org.permea.imagej.Windows.note;
import static org.permea.imagej.Windows.open;
import static org.permea.imagej.Windows.set;
import static org.permea.imagej.Windows.tick;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.awt.Rectangle;
import java.awt.Toolkit;

/**
 * Thresholds a grey scan in a real ImageJ, solves it as it is and as a mask, and runs on the result by mistake.
 * Arguments: ImageJ's folder, the scan, the screenshots' prefix.
 */
final class ThresholdUser {
    private static final String COMPUTE = "Compute Permeability...";

    private ThresholdUser() {}

    public static void main(String[] args) {
        Windows.inImageJ(args[0], () -> work(args[1], args[2]));
    }

    private static void work(String scan, String shots) throws Exception {
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        IJ.open(scan);
        ImagePlus image = IJ.getImage();
        IJ.run("Gaussian Blur 3D...", "x=0.7 y=0.7 z=0.7");
        IJ.setThreshold(image, 0, 125);
        Recorder recorder = new Recorder();
        GenericDialog dialog = open(COMPUTE);
        set(dialog, "Axis", "x");
        set(dialog, "Show fields", "none");
        solve(dialog);

        IJ.runMacro("setOption('BlackBackground', false); run('Convert to Mask', 'background=Light');");
        dialog = open(COMPUTE);
        Choice values = Windows.values(dialog);
        System.out.println("values=" + values.getItem(1) + " " + values.getItem(2));
        GenericDialog first = dialog;
        await(() -> note(first).contains("may be swapped"));
        Windows.screenshot(screen, shots + "-swapped");
        Windows.choose(values, 2);
        set(dialog, "Show fields", "magnitude");
        solve(dialog);

        GenericDialog question = open(COMPUTE);
        Windows.screenshot(screen, shots + "-result");
        accept(question);
        await(() -> Windows.showing(GenericDialog.class)
                .filter(next -> next != question)
                .isPresent());
        dialog = awaitDialog(GenericDialog.class);
        tick(dialog, "More options");
        Windows.screenshot(screen, shots + "-options");
        solve(dialog);
        recorder.getText().lines().forEach(line -> System.out.println("recorded=" + line));
    }

    private static void solve(GenericDialog dialog) throws Exception {
        accept(dialog);
        awaitEnd(COMPUTE);
        ResultsTable table = ResultsTable.getResultsTable();
        System.out.println("k=" + table.getValue("k_md", table.size() - 1));
    }
}
