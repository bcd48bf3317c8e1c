package org.permea.io;

import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permea.core.LengthUnit;
import org.permea.core.VoxelSize;

/** What ImageJ's calibration says of the voxel size, and the reasons to doubt it. A size is never guessed. */
record ImageCalibration(Optional<VoxelSize> voxelSize, List<String> warnings) {
    /** TIFF keeps x and y as rounded fractions and z as text, so equal edges come back a little apart. */
    private static final double SAME_EDGE = 1e-4;

    private static final double CM_PER_INCH = 2.54;

    static ImageCalibration of(Calibration calibration, int dimensions) {
        String unit = calibration.getUnit().strip();
        Optional<LengthUnit> x = LengthUnit.named(unit);
        Optional<LengthUnit> y = LengthUnit.named(calibration.getYUnit());
        Optional<LengthUnit> z = dimensions == 3 ? LengthUnit.named(calibration.getZUnit()) : x;
        if (isPrinters(unit, calibration.pixelWidth)) {
            return none(
                    "The image's calibration, in " + unit + ", looks like a printer's dots per inch, and is ignored.");
        }
        if (x.isEmpty() || y.isEmpty() || z.isEmpty()) {
            boolean plain = unit.matches("(?i)|pixels?|voxels?")
                    && calibration.pixelHeight == calibration.pixelWidth
                    && (dimensions == 2 || calibration.pixelDepth == calibration.pixelWidth);
            return plain
                    ? new ImageCalibration(Optional.empty(), List.of())
                    : none("The image's calibration, in '" + unit + "', is not in metric lengths on every axis. It is"
                            + " ignored, and so is any stretch of the voxels.");
        }
        double dx = x.get().toMetres(calibration.pixelWidth);
        double dy = y.get().toMetres(calibration.pixelHeight);
        double dz = dimensions == 3 ? z.get().toMetres(calibration.pixelDepth) : dx;
        dx = snap(dx, dz);
        dy = snap(dy, dx);
        List<String> warnings = new ArrayList<>();
        if (dimensions == 3 && calibration.pixelDepth == 1 && dz != dx) {
            warnings.add("The slice spacing is 1 " + z.get().symbol() + ", which is also what ImageJ shows when none"
                    + " was set. If it is not the true one, k is wrong: give the voxel size.");
        }
        return new ImageCalibration(Optional.of(new VoxelSize(dx, dy, dz)), List.copyOf(warnings));
    }

    private static ImageCalibration none(String reason) {
        return new ImageCalibration(Optional.empty(), List.of(reason));
    }

    private static boolean isPrinters(String unit, double pixelWidth) {
        double dotsPerInch = CM_PER_INCH / pixelWidth;
        return unit.matches("(?i)in|inch(es)?")
                || LengthUnit.named(unit).equals(Optional.of(LengthUnit.CENTIMETRE))
                        && IntStream.of(72, 96, 150, 300, 600)
                                .anyMatch(common -> Math.abs(dotsPerInch / common - 1) < 1e-3);
    }

    private static double snap(double edge, double to) {
        return Math.abs(edge / to - 1) < SAME_EDGE ? to : edge;
    }
}
