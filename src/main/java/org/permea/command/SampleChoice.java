package org.permea.command;

import ij.process.AutoThresholder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Levels;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Segmentation;

/** The options that turn an image into a sample, as the user typed them. Any of the texts may be absent. */
record SampleChoice(String pore, String threshold, boolean brightPores, String voxelSize, String crop) {
    /**
     * A sample and how it came about.
     *
     * @param pore the values that were taken as pore
     */
    record Chosen(Sample sample, String pore, List<String> summary, List<String> warnings) {
        /** Runs a study of the sample. If it refuses, the message also says what was taken as pore. */
        <T> T explainingFailure(Supplier<T> study) {
            try {
                return study.get();
            } catch (InputException e) {
                throw new InputException(e.getMessage() + " Pore was taken as " + pore + ".", e);
            }
        }
    }

    Chosen from(Scan scan, Progress progress) {
        progress.report("reading the pores", 0);
        Box box = PermeaCommand.given(crop) ? Box.parse(crop, scan.shape()) : scan.selection();
        List<String> warnings = new ArrayList<>(scan.warnings());
        Optional<VoxelSize> size = scan.voxelSize();
        if (PermeaCommand.given(voxelSize)) {
            size = Optional.of(VoxelSize.parse(voxelSize, box.shape().dimensions()));
            if (voxelSize.matches("\\s*\\d+,\\d+\\s*\\p{L}+\\s*")) {
                warnings.add("The voxel size '" + voxelSize
                        + "' is read as two edges. If it is one, write it with a decimal point.");
            }
        } else {
            warnings.addAll(scan.calibrationWarnings());
        }
        if (box.shape().dimensions() < scan.shape().dimensions()) {
            warnings.add("The crop has one slice, so this is a plane flow, and not that of the 3D sample.");
        }

        // The default looks at the whole image, or a crop that is all one phase would be taken for the other.
        boolean byDefault = !PermeaCommand.given(pore) && !PermeaCommand.given(threshold);
        Levels levels = new Levels(scan, byDefault ? Box.whole(scan.shape()) : box, progress);
        Segmentation segmentation = segmentation(levels, progress);
        Mask pores = segmentation.apply(scan, box, progress);
        if (pores.count() == 0 && levels.count() > 1 && !byDefault) {
            throw new InputException("No pixel is pore: pore was taken as " + segmentation.description()
                    + ", and the sample has " + levels + ". Choose among those.");
        }

        boolean cropped = !box.shape().equals(scan.shape());
        int dimensions = box.shape().dimensions();
        List<String> summary = List.of(
                scan.name() + ": " + box.shape() + " voxels"
                        + size.map(edges -> " of " + edges.describe(dimensions)).orElse("")
                        + (cropped ? " (crop " + box + ")" : ""),
                "Pore is " + segmentation.description() + " (the image has " + levels + "); porosity "
                        + Numbers.format(pores.fraction(), 4));
        return new Chosen(new Sample(pores, size, box), segmentation.description(), summary, List.copyOf(warnings));
    }

    private Segmentation segmentation(Levels levels, Progress progress) {
        if (!PermeaCommand.given(threshold)) {
            if (brightPores) {
                throw new InputException("Bright pores only means something with a threshold. Give one, or name the"
                        + " pore value instead.");
            }
            return PermeaCommand.given(pore) ? Segmentation.parse(pore) : Segmentation.byDefault(levels);
        }
        if (PermeaCommand.given(pore)) {
            throw new InputException("Both pore values and a threshold are given. Give one of them.");
        }
        double limit = Numbers.parse(threshold).orElseGet(() -> levels.threshold(method(), progress));
        return Segmentation.byThreshold(limit, brightPores);
    }

    private Levels.ThresholdMethod method() {
        AutoThresholder.Method method = Arrays.stream(AutoThresholder.Method.values())
                .filter(known -> known.name().equalsIgnoreCase(threshold.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("The threshold '" + threshold
                        + "' is neither a number nor one of "
                        + String.join(", ", AutoThresholder.getMethods()).toLowerCase(Locale.ROOT) + "."));
        return histogram -> new AutoThresholder().getThreshold(method, histogram);
    }
}
