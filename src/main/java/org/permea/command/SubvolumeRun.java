package org.permea.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Box;
import org.permea.io.RunInfo;
import org.permea.jobs.Runner;
import org.permea.sample.SampleRegion;
import org.permea.sample.SegmentedImage;
import org.permea.study.CrossSections;
import org.permea.study.parts.Part;
import org.permea.voxel.Boundary;

/** Solves boxes of a specimen, each on its own. The image is never read whole into memory. */
final class SubvolumeRun {
    private final SegmentedImage image;
    private final TransportProperty property;
    private final Runner runner;
    private final RunSettings settings;
    private final Warnings warnings;

    SubvolumeRun(
            SegmentedImage image, TransportProperty property, Runner runner, RunSettings settings, Progress progress) {
        if (property.boundary() == Boundary.PERIODIC) {
            throw new InputException(
                    "Parts of an image are solved with a boundary that is sealed or symmetric. Choose one of those.");
        }
        this.image = image;
        this.property = property;
        this.runner = runner;
        this.settings = settings;
        settings.note(Optional.of(image.pore()), region());
        List<Axis> axes = axes();
        warnings = image.check(progress)
                .and(region().outline()
                        .map(inside -> CrossSections.warnings(inside, region().box(), axes))
                        .orElse(List.of()));
    }

    SampleRegion region() {
        return image.region();
    }

    List<Axis> axes() {
        return property.axes(region().box().shape());
    }

    RunSettings settings() {
        return settings;
    }

    /** The sides of a box that is solved as a sample of its own. They are sealed if it reaches the specimen's wall. */
    Boundary sidesOf(Box box) {
        return region().coverage(box) < 1 ? Boundary.SEALED : property.boundary();
    }

    /**
     * Results are per each whole box, in which what is outside the specimen counts as solid.
     *
     * @param margin in voxels, to solve around each box
     */
    List<Part> solve(List<Box> boxes, int margin, Function<Box, Boundary> sides, Progress progress) {
        Box whole = region().box();
        Part[] parts = new Part[boxes.size()];
        Arrays.fill(parts, Part.solid(axes().size()));
        int[] places = IntStream.range(0, boxes.size())
                .filter(place -> region().coverage(boxes.get(place)) > 0)
                .toArray();
        List<PropertyJobs.OfBox> jobs = new ArrayList<>();
        for (int place : places) {
            Box box = boxes.get(place);
            if (box.shape().dimensions() < whole.shape().dimensions()) {
                throw new InputException("A part of " + box.shape() + " voxels has one slice. Make the parts larger.");
            }
            jobs.add(new PropertyJobs.OfBox(image.part(box.grown(margin, whole)), box, sides.apply(box), property));
        }
        runner.run(
                jobs,
                (attempt, job) -> parts[places[job]] =
                        attempt.orThrow("In the part " + jobs.get(job).box()),
                progress);
        return List.of(parts);
    }

    /** What to say of the image, once its porosity is known, and then some more lines. */
    List<String> summary(double porosity, List<String> more) {
        return Stream.concat(image.summary(porosity).stream(), more.stream()).toList();
    }

    /** The doubts about the image, and then some more. */
    RunInfo info(double porosity, Warnings more) {
        List<Warning> noPore = porosity > 0
                ? List.of()
                : List.of(WarningCode.ALL_SOLID.with(
                        "No voxel is pore: pore was taken as " + image.pore() + ". Check that value."));
        return settings.info(region(), warnings.and(noPore).and(more));
    }
}
