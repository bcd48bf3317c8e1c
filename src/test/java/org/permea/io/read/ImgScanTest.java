package org.permea.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRefused;
import static org.permea.io.read.Volume.assertSize;
import static org.permea.io.read.Volume.assertWarns;

import java.util.List;
import java.util.concurrent.ExecutionException;
import net.imglib2.AbstractWrappedInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.permea.api.Permea;
import org.permea.api.Result;
import org.permea.command.ComputePermeability;
import org.permea.command.Report;
import org.permea.image.Reading;
import org.permea.image.Scan;
import org.scijava.Context;
import org.scijava.command.CommandService;

class ImgScanTest {
    private final RandomAccessibleInterval<UnsignedByteType> xyz =
            ArrayImgs.unsignedBytes(Volume.bytes(), Volume.NX, Volume.NY, Volume.NZ);

    /** Has the methods of Fiji's AxisType that are used. */
    record AxisType(String label) {
        public String getLabel() {
            return label;
        }
    }

    /** Has the methods of Fiji's CalibratedAxis that are used. */
    record CalibratedAxis(AxisType type, double scale, String unit) {
        public double averageScale(double from, double to) {
            return scale;
        }
    }

    /** Has the methods of Fiji's ImgPlus that are used. */
    static final class ImgPlus extends AbstractWrappedInterval<RandomAccessibleInterval<UnsignedByteType>>
            implements RandomAccessibleInterval<UnsignedByteType> {
        private final String[] axes;

        /** @param axes each as its label, and perhaps its scale and its unit */
        ImgPlus(RandomAccessibleInterval<UnsignedByteType> pixels, String... axes) {
            super(pixels);
            this.axes = axes;
        }

        public String getName() {
            return "rock.tif";
        }

        public CalibratedAxis axis(int d) {
            String[] words = axes[d].split(" ");
            return words.length == 1
                    ? new CalibratedAxis(new AxisType(words[0]), 1, null)
                    : new CalibratedAxis(new AxisType(words[0]), Double.parseDouble(words[1]), words[2]);
        }

        @Override
        public RandomAccess<UnsignedByteType> randomAccess() {
            return sourceInterval.randomAccess();
        }

        @Override
        public RandomAccess<UnsignedByteType> randomAccess(Interval interval) {
            return sourceInterval.randomAccess(interval);
        }
    }

    private static Scan scan(RandomAccessibleInterval<UnsignedByteType> pixels, String... axes) {
        return new ImgScan(new ImgPlus(pixels, axes)).only();
    }

    @Test
    void aPlainImageHasTheAxesXyz() {
        Scan scan = new ImgScan(Views.translate(xyz, 5, -3, 2)).only();
        Volume.assertVoxels(10, scan);
        assertEquals("image", scan.name());
        assertSize(null, scan);
        assertWarns(null, scan);
        Volume.assertVoxels(1, new ImgScan(Views.hyperSlice(xyz, 2, 0)).only());
        assertRefused("4 dimensions", () -> new ImgScan(Views.stack(xyz, xyz)).only());
        assertRefused("not real numbers", () -> new ImgScan(ArrayImgs.argbs(2, 2)).only());
        assertTrue(
                new ImgScan(ArrayImgs.bits(2, 2)).only().metadata().foreground().isPresent());
    }

    @Test
    void namedAxesKeepTheirRolesAndTheirCalibration() {
        Scan scan = scan(Views.permute(xyz, 0, 2), "Z 4 um", "Y 3 micron", "X 0.002 mm");
        Volume.assertVoxels(10, scan);
        assertEquals("rock.tif", scan.name());
        assertSize("2 3 4", scan);
        assertWarns(null, scan);
        assertWarns("calibration_ignored: printer", scan(xyz, "X 0.01 inch", "Y 0.01 inch", "Z 1 inch"));
    }

    @Test
    void timeAndChannelsAreNotDepth() {
        RandomAccessibleInterval<UnsignedByteType> two = Views.stack(ArrayImgs.unsignedBytes(40, 30, 10), xyz);
        List<Scan> frames =
                new ImgScan(new ImgPlus(Views.moveAxis(two, 3, 0), "Time", "X", "Y", "Z")).scans(Reading.PLAIN);
        assertEquals(2, frames.size());
        Volume.assertVoxels(10, frames.get(1));
        ImgScan channels = new ImgScan(new ImgPlus(Views.moveAxis(two, 3, 2), "X", "Y", "Channel", "Z"));
        assertRefused("2 channels", channels::only);
        Volume.assertVoxels(10, channels.only(new Reading("", "", 2, 0)));
        assertEquals(
                Volume.NZ,
                new ImgScan(new ImgPlus(xyz, "X", "Y", "Time"))
                        .scans(Reading.PLAIN)
                        .size());
        Volume.assertVoxels(1, new ImgScan(new ImgPlus(xyz, "X", "Y", "Time")).only(new Reading("", "", 0, 1)));
    }

    @Test
    void bothWaysToScriptARunKeepTheAxesAndTheCalibration() throws InterruptedException, ExecutionException {
        // A duct of 4 x 6 x 8 voxels of 1 mm, stored as z, y, x, in the second of two channels.
        RandomAccessibleInterval<UnsignedByteType> zyx = ArrayImgs.unsignedBytes(8, 6, 4);
        ImgPlus image = new ImgPlus(Views.stack(zyx, zyx), "Z 1 mm", "Y 1 mm", "X 1 mm", "Channel");
        double k = Permea.command("permeability")
                .on(ArrayImgs.unsignedBytes(4, 6, 8))
                .with("voxel_size", "1mm")
                .run()
                .number("k_m2", 0);
        Result result =
                Permea.command("permeability").on(image).with("channel", 2).run();
        assertEquals(k, result.number("k_m2", 0));
        assertEquals(List.of("all_pore", "inertia"), result.warningCodes());
        assertTrue(result.images().containsKey("rock-c2-flow-x-pressure"));
        try (Context context = new Context(CommandService.class)) {
            Report report = (Report) context.service(CommandService.class)
                    .run(ComputePermeability.class, true, "image", image, "channel", 2)
                    .get()
                    .getOutput("report");
            assertEquals(k, report.table().rows().get(0).get("k_m2").getAsDouble());
        }
    }

    @Test
    void otherAxesFillTheSpatialRolesThatAreLeft() {
        assertWarns(null, scan(xyz, "X", "Y", "Unknown"));
        assertWarns("calibration_ignored: between the slices", scan(xyz, "X 2 um", "Y 2 um", "Unknown"));
        Scan scan = scan(Views.moveAxis(Views.addDimension(xyz, 3, 3), 3, 0), "Phase", "X", "Y", "Lifetime");
        Volume.assertVoxels(10, scan);
        assertWarns("planes_as_slices: 'Lifetime' is taken as z", scan);
        assertRefused("[X, Y, Z, Spectral]", () -> scan(Views.stack(xyz, xyz), "X", "Y", "Z", "Spectral"));
    }
}
