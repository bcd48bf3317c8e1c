package org.permea.imagej;

import ij.IJ;
import org.permea.core.Progress;

/** Progress in ImageJ's status bar, cancelled by Esc. */
final class StatusProgress implements Progress {
    /** ImageJ hides the bar at 1. */
    private static final double FULLEST = 0.99;

    /** Other commands reset ImageJ's own flag, so a press is kept here. */
    private volatile boolean escaped;

    @Override
    public void report(String stage, double fraction) {
        IJ.showStatus("Permea: " + stage + " (Esc cancels)");
        IJ.showProgress(Math.min(fraction, FULLEST));
    }

    @Override
    public boolean cancelled() {
        if (IJ.escapePressed()) {
            escaped = true;
        }
        return escaped;
    }
}
