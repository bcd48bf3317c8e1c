package org.permea.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.realSample;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.Progress;
import org.permea.image.Raster;
import org.permea.image.Scan;
import org.permea.io.read.ImageFiles;

/** The checks on real scans: silent on each as it is, and not when it is swapped or stands in air. */
class RealSamplesCheckTest {
    private static final RegionOptions WHOLE = new RegionOptions(null, null, null, null, false);

    private static List<String> codes(Scan scan, RegionOptions where, String threshold) {
        SegmentationOptions pores =
                new SegmentationOptions(null, threshold, false, MicroporosityOptions.ofPhases(null));
        return SegmentedImage.of(scan, where, pores, Progress.NONE)
                .check(Progress.NONE)
                .codes();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "berea-128.tif",
                "berea-400.zip",
                "sandstone-200.tif",
                "fontainebleau-480.tif",
                "electrode-nrel.tif",
                "electrode-256.tif",
                "bone-100.tif",
                "two-spheres-slices.zip"
            })
    void aRealScanGivesNoFalseAlarm(String name) {
        assertEquals(List.of(), codes(ImageFiles.at(realSample(name)).only(), WHOLE, null));
    }

    @Test
    void norDoesAGreyScanOfFibres() {
        assertEquals(
                List.of("calibration_ignored"),
                codes(ImageFiles.at(realSample("fiberform-100.tif")).only(), WHOLE, "otsu"));
    }

    @ParameterizedTest
    @CsvSource({"sphere-pack.tif,", "fibre-mat.tif,", "cylinder-cell.tif,", "grey-scan.tif, otsu"})
    void norDoesASampleOfOurOwn(String name, String threshold) {
        assertEquals(
                List.of(), codes(ImageFiles.at(Path.of("sample-data", name)).only(), WHOLE, threshold));
    }

    @ParameterizedTest
    @ValueSource(strings = {"berea-128.tif", "sandstone-200.tif", "electrode-256.tif"})
    void aRealScanIsCaughtWhenItIsSwappedOrStandsInAir(String name) {
        Raster rock = ImageFiles.at(realSample(name)).only().raster();
        assertEquals(List.of("phases_swapped"), codes(Scan.of(name, rock.map(value -> 255 - value)), WHOLE, null));
        int side = rock.shape().nx();
        Scan inAir = Scan.of(name, new Raster(rock.shape(), (z, fromRow, toRow, into) -> {
            rock.rows().read(z, fromRow, toRow, into);
            for (int at = 0; at < (toRow - fromRow) * side; at++) {
                int x = at % side - side / 2;
                int y = fromRow + at / side - side / 2;
                into[at] *= x * x + y * y < 0.2 * side * side ? 1 : 0;
            }
        }));
        assertEquals(List.of("bypass"), codes(inAir, WHOLE, null));
        assertEquals(List.of(), codes(inAir, new RegionOptions(null, null, null, null, true), null));
    }
}
