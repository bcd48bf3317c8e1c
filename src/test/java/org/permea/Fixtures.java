package org.permea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Scan;
import org.permea.image.Shape;

/** Samples and assertions that the tests share. */
public final class Fixtures {

    private Fixtures() {}

    /** A real sample. These belong to others and are kept out of the repository; without one, a test is skipped. */
    public static Path realSample(String name) {
        Path file = Path.of(System.getProperty("permea.data", "../shared/data"), name);
        assumeTrue(Files.exists(file), "there is no real sample at " + file);
        return file;
    }

    public static Mask mask(Shape shape, Mask.Rule isPore) {
        return Mask.of(shape, isPore, Progress.NONE);
    }

    /** Independent voxels, which make every pattern that can meet at a vertex. */
    public static Mask noise(Shape shape, double porosity, long seed) {
        Random random = new Random(seed);
        return mask(shape, (x, y, z) -> random.nextDouble() < porosity);
    }

    /** An 8-bit stack, filled in scan order. */
    public static ImagePlus image(Shape shape, IntSupplier values) {
        ImageStack stack = new ImageStack(shape.nx(), shape.ny());
        for (int z = 0; z < shape.nz(); z++) {
            ByteProcessor slice = new ByteProcessor(shape.nx(), shape.ny());
            for (int i = 0; i < slice.getPixelCount(); i++) {
                slice.set(i, values.getAsInt());
            }
            stack.addSlice(slice);
        }
        return new ImagePlus("sample", stack);
    }

    /** A value for each voxel. */
    public interface Values {
        double at(int x, int y, int z);
    }

    /** Writes a 32-bit TIFF, and returns its path. */
    public static Path save(Path file, Shape shape, Values values) {
        ImageStack stack = ImageStack.create(shape.nx(), shape.ny(), shape.nz(), 32);
        for (int z = 0; z < shape.nz(); z++) {
            for (int at = 0; at < shape.nx() * shape.ny(); at++) {
                ((float[]) stack.getPixels(z + 1))[at] = (float) values.at(at % shape.nx(), at / shape.nx(), z);
            }
        }
        assertTrue(new FileSaver(new ImagePlus("", stack)).saveAsTiff(file.toString()));
        return file;
    }

    public static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }

    public static void assertContains(String part, String text) {
        assertTrue(text.contains(part), () -> "expected '" + part + "' in:\n" + text);
    }

    public static void assertRefused(String cause, Executable action) {
        assertContains(cause, assertThrows(InputException.class, action).getMessage());
    }

    /** All of a scan's values, in scan order. */
    public static double[] values(Scan scan) {
        Shape shape = scan.shape();
        return IntStream.range(0, shape.nz())
                .boxed()
                .flatMapToDouble(z -> {
                    double[] slice = new double[shape.nx() * shape.ny()];
                    scan.raster().rows().read(z, 0, shape.ny(), slice);
                    return Arrays.stream(slice);
                })
                .toArray();
    }
}
