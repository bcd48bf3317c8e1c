package org.permea.imagej;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import ij.Macro;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.permea.Fixtures;
import org.permea.image.Shape;

/** Fiji runs macros with no display, where making any dialog or window is an error. */
class HeadlessBridgeTest {
    @Test
    void macroOptionsNeedNoDisplay() throws Exception {
        assertTrue(GraphicsEnvironment.isHeadless());
        FutureTask<Double> run = new FutureTask<>(() -> {
            WindowManager.setTempCurrentImage(Fixtures.image(new Shape(5, 6, 1), () -> 0));
            Macro.setOptions("axis=x show=none");
            new Bridge().run("permeability");
            return ResultsTable.getResultsTable().getValue("k_voxel2", 0);
        });
        // ImageJ hands macro options only to a thread that is named like this.
        new Thread(run, "Run$_test").start();
        assertRelative(3, run.get(), 1e-3);
    }
}
