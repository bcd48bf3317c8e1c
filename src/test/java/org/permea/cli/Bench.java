package org.permea.cli;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import org.permea.Outcome;
import org.permea.image.Shape;

/** A folder of files that a test makes, and command lines that name them by their bare names. */
record Bench(Path folder) {
    /** A pixel's value. */
    interface Values {
        double at(int x, int y, int z);
    }

    void save(String name, String size, Values values) {
        Shape shape = Shape.parse(size);
        ImageStack stack = new ImageStack(shape.nx(), shape.ny());
        for (int z = 0; z < shape.nz(); z++) {
            FloatProcessor pixels = new FloatProcessor(shape.nx(), shape.ny());
            for (int i = 0; i < pixels.getPixelCount(); i++) {
                pixels.setf(i, (float) values.at(i % shape.nx(), i / shape.nx(), z));
            }
            stack.addSlice(pixels);
        }
        IJ.saveAsTiff(new ImagePlus(name, stack), folder.resolve(name).toString());
    }

    /** With JSON for its output. A word with the ending of a file is one in the folder, and so is {@code out}. */
    Outcome run(String line) {
        return ShellRun.of(Arrays.stream((line + " --json").split(" +"))
                .map(word -> word.matches("out|.*\\.(tif|png|msh|vtu|stl|obj)") ? folder.resolve(word) : word)
                .toArray());
    }
}
