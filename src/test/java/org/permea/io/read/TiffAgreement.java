package org.permea.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.permea.Fixtures;
import org.permea.image.Reading;
import org.permea.image.Scan;

/** Reads a TIFF both from its file and through ImageJ, and asserts that the two agree. */
abstract class TiffAgreement {
    @TempDir
    Path folder;

    static Scan inImageJ(Path file, Reading reading) {
        return new ImagePlusScan(new Opener().openImage(file.toString())).only(reading);
    }

    /** Returns the scan of the file, after comparing ImageJ's with it. */
    Scan agreed(TiffBuilder tiff, Reading reading) throws IOException {
        Path file = tiff.write(folder.resolve("sample.tif"));
        Scan scan = ImageFiles.at(file).only(reading);
        Scan virtual = new ImagePlusScan(IJ.openVirtual(file.toString())).only(reading);
        for (Scan open : List.of(inImageJ(file, reading), virtual)) {
            assertEquals(scan.shape(), open.shape());
            assertArrayEquals(Fixtures.values(scan), Fixtures.values(open));
            assertEquals(scan.voxelSize(), open.voxelSize());
            assertEquals(scan.voxelSizeWarnings(), open.voxelSizeWarnings());
            assertEquals(scan.metadata().spacing(), open.metadata().spacing());
            assertEquals(
                    scan.metadata().foreground().isPresent(),
                    open.metadata().foreground().isPresent());
            assertTrue(
                    open.warnings().containsAll(scan.warnings()),
                    open.warnings().toString());
        }
        return scan;
    }

    Scan agreed(TiffBuilder tiff) throws IOException {
        return agreed(tiff, Reading.PLAIN);
    }
}
