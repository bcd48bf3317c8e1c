package org.permea.sample;

import java.io.Serializable;
import org.permea.core.Internal;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Levels;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.specimen.Cylinder;

/**
 * One box of a specimen, as a job is sent it. The decisions that need the whole image have been made: a box on its own
 * could take the wrong value for pore, or find a threshold or a core of its own.
 *
 * @param cylinder null unless a core was fitted
 */
@Internal
public record SamplePart(
        ImageReference image, RegionOptions where, Cylinder cylinder, SegmentationOptions pores, Box box)
        implements Serializable {
    /** What lies outside the specimen is solid in it, so its porosity and permeability are per the whole box. */
    public Sample load(Progress progress) {
        Scan scan = image.scan();
        SampleRegion region = SampleRegion.of(scan.selecting(box, scan.outline()), where.withoutCrop(), progress);
        if (cylinder != null) {
            region = region.within(cylinder, progress);
        }
        Segmentation segmentation = pores.segmentation(scan, () -> new Levels(scan, box, progress), progress);
        Sample sample = SegmentedImage.read(region, pores, segmentation, progress);
        return new Sample(sample.pores(), sample.voxelSize(), box, sample.medium());
    }
}
