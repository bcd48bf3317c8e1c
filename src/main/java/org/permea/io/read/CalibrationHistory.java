package org.permea.io.read;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.util.Objects;
import org.permea.core.LengthUnit;

/**
 * Compares an open image's calibration with ImageJ's record of what it read, to tell what the user has set since.
 *
 * @param info the image's original FileInfo
 */
record CalibrationHistory(ImagePlus image, FileInfo info) {
    /** The calibration, unless ImageJ took it from a print resolution. This needs no file. */
    Spacing trusted(Spacing calibration) {
        String description = Objects.requireNonNullElse(info.description, "");
        if (!hasUnitAsRead()) {
            return calibration;
        }
        if (ScifioDescription.matches(description) && isAsRead()) {
            return ScifioDescription.spacing(description);
        }
        Length x = calibration.x();
        double depth = calibration.z().value();
        // Resizing keeps the field of view.
        double fieldRatio = x.value() * image.getWidth() / (info.pixelWidth * info.width);
        boolean fromTags = !description.startsWith("ImageJ")
                && (x.isIn(LengthUnit.CENTIMETRE) || x.isInInches())
                && (x.value() == info.pixelWidth || Length.snap(fieldRatio, 1) == 1)
                && (depth == info.pixelDepth || depth == x.value());
        return fromTags
                ? PrintResolution.spacing(x, calibration.y(), "the file's resolution tags")
                : PrintResolution.filter(calibration);
    }

    private boolean hasUnitAsRead() {
        Calibration read = new Calibration();
        read.setUnit(info.unit);
        return read.getUnit().equals(image.getCalibration().getUnit());
    }

    /** Whether the calibration is still the one that ImageJ gave the image when it opened it. */
    boolean isAsRead() {
        Calibration now = image.getCalibration();
        // ImageJ 1.53 leaves a virtual stack uncalibrated, unless ImageJ wrote its file.
        if (image.getStack().isVirtual() && !now.scaled()) {
            return !Objects.requireNonNullElse(info.description, "").startsWith("ImageJ");
        }
        boolean applied = info.unit != null;
        // For a sequence with no slice spacing, ImageJ takes the pixel width.
        boolean depth = now.pixelDepth == (applied ? info.pixelDepth : 1)
                || "".equals(info.fileName) && now.pixelDepth == now.pixelWidth;
        return hasUnitAsRead()
                && now.pixelWidth == (applied ? info.pixelWidth : 1)
                && now.pixelHeight == (applied ? info.pixelHeight : 1)
                && depth;
    }
}
