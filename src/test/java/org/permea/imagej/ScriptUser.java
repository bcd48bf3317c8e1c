package org.permea.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.measure.ResultsTable;

/** A script that uses ImageJ as a library, with no ImageJ window. Its argument is ImageJ's folder. */
final class ScriptUser {
    private ScriptUser() {}

    public static void main(String[] args) {
        System.setProperty("plugins.dir", args[0]);
        ImagePlus slit = IJ.createImage("slit", "8-bit black", 6, 12, 1);
        for (String options : new String[] {"axis=x", "axis=z", "nonsense", "axis=y"}) {
            try {
                IJ.run(slit, "Compute Permeability...", "show=none " + options);
                ResultsTable table = ResultsTable.getResultsTable();
                System.out.println("outcome=" + Math.round(table.getValue("k_voxel2", table.size() - 1)));
            } catch (RuntimeException e) {
                System.out.println(
                        "outcome=" + e.getMessage().substring(0, 18) + " " + IJ.isMacro() + " " + Macro.getOptions());
            }
        }
        System.exit(0);
    }
}
