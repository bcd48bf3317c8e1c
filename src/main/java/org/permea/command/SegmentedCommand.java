package org.permea.command;

import java.util.List;
import java.util.Optional;
import org.permea.core.Progress;
import org.permea.image.Microporosity;
import org.permea.image.Phase;
import org.permea.image.Scan;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A command that works on the pore space of a segmented image, and solves no flow. */
public abstract class SegmentedCommand extends PermeaCommand {
    @Parameter(persist = false)
    private Scan image;

    @Parameter(
            label = "Pore values",
            description = Texts.PORE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the lower of two values"))
    private String pore;

    @Parameter(
            label = "Threshold",
            description = Texts.THRESHOLD,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the image is segmented"))
    private String threshold;

    @Parameter(label = "Bright pores", description = Texts.BRIGHT_PORES, persist = false)
    private boolean bright_pores;

    @Parameter(
            label = "Voxel size",
            description = Texts.VOXEL_SIZE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the image's calibration"))
    private String voxel_size;

    @Parameter(
            label = "Crop",
            description = Texts.CROP,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the selection, or the whole image"))
    private String crop;

    SegmentedCommand() {}

    final Scan image() {
        return image;
    }

    final SampleChoice values(List<Phase> phases) {
        return new SampleChoice(pore, threshold, bright_pores, new Microporosity(phases, Optional.empty()));
    }

    final Chosen choose(List<Phase> phases, Progress progress) {
        Framing framing = Framing.of(image, voxel_size, crop);
        return values(phases).from(framing, progress).within(framing);
    }

    final Framing frameMicrograph(Scan scan) {
        return Framing.ofMicrograph(scan, voxel_size, crop);
    }

    @Override
    Preview preview(Progress progress) {
        return choose(List.of(), progress).preview(List.of());
    }
}
