package org.permea.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Picture;
import org.permea.image.PoreGrid;
import org.permea.image.Scan;
import org.permea.io.SectionFormat;
import org.permea.study.Specimen;
import org.permea.study.section.SectionStudy;
import org.scijava.ItemVisibility;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The 3D permeability of a medium, estimated from 2D micrographs of it. */
@Plugin(
        type = Command.class,
        name = "section",
        menuPath = "Plugins>Permea>Estimate From Section...",
        description =
                "Estimates the 3D permeability from thin sections or micrographs, with a 90 % interval. Each slice"
                        + " of a stack is a section.",
        headless = true,
        attrs = {
            @Attr(name = PermeaCommand.NO_LEGACY),
            @Attr(name = PermeaCommand.BASIC, value = "pore threshold bright_pores flatten voxel_size show out"),
            @Attr(
                    name = PermeaCommand.EXAMPLES,
                    value = "thin-section.png --voxel-size 4um" + " | a.tif b.tif --threshold otsu --flatten")
        })
public final class EstimateFromSection extends MeasuringCommand {
    private static final double SEGMENTING_SHARE = 0.1;
    /** How far two edges may differ and still be one size. */
    private static final double SAME_SIZE = 0.01;

    @Parameter(required = false, persist = false, visibility = ItemVisibility.INVISIBLE)
    private Scan[] more_images = {};

    @Parameter(
            label = "Flatten lighting",
            description = "Evens out uneven lighting before the threshold.",
            persist = false)
    private boolean flatten;

    @Parameter(
            label = "Denoise",
            description = "The standard deviation, in pixels, of a blur before the threshold; 0 for none.",
            min = "0",
            max = "50",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "as the noise asks"))
    private Double denoise;

    @Parameter(
            label = "Formation factor",
            description = "A measured one, for the Kozeny-Carman route.",
            min = "1",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "1 / porosity^2"))
    private Double formation_factor;

    @Parameter(label = "Seed", description = "Picks the 3D reconstruction.", persist = false)
    private int seed = 1;

    @Parameter(
            label = "Threads",
            description = Texts.THREADS,
            min = "1",
            max = "1024",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "all cores"))
    private Integer threads;

    /** One image as it was segmented. */
    private record Input(Scan scan, Framing framing, SectionChoice.Sections sections) {
        Picture picture() {
            return new Picture(
                    scan.baseName() + "-pores", PoreGrid.toImage(sections.grids()), framing.voxelSize(), framing.box());
        }
    }

    @Override
    Preview preview(Progress progress) {
        Input input = read(image(), progress);
        return new Preview(List.of(input.framing.summary(), "Pore is " + input.sections.pore()), input.picture());
    }

    private Input read(Scan scan, Progress progress) {
        Framing framing = frameMicrograph(scan);
        SectionChoice choice = new SectionChoice(values(List.of()), flatten, denoise);
        return new Input(scan, framing, choice.from(framing.scan(), progress));
    }

    @Override
    Report measure(JsonObject settings, Progress progress) {
        List<Input> inputs = Stream.concat(Stream.of(image()), Stream.of(more_images))
                .map(scan -> read(scan, progress.part("", 0, SEGMENTING_SHARE)))
                .toList();
        Input first = inputs.get(0);
        Optional<VoxelSize> size = pixelSize(inputs);
        List<PoreGrid> sections = inputs.stream()
                .flatMap(input -> input.sections.grids().stream())
                .toList();
        OptionalDouble factor = formation_factor == null ? OptionalDouble.empty() : OptionalDouble.of(formation_factor);
        SectionStudy.Result result = new SectionStudy(factor, seed, threadsOrAll(threads))
                .run(sections, progress.part("", SEGMENTING_SHARE, 1));

        settings.addProperty("pore", first.sections.pore());
        settings.addProperty("crop", first.framing.box().toString());
        settings.addProperty("threads", threadsOrAll(threads));
        List<String> warnings = new ArrayList<>(inputs.stream()
                .flatMap(input -> input.framing.warnings().stream())
                .distinct()
                .toList());
        if (size.isEmpty()) {
            warnings.add("The image has no pixel size, so k is in voxel^2 only. Set one with " + VoxelSize.HOW_TO_SET);
        }
        warnings.addAll(result.warnings());
        double porosity = result.morphology().porosity();
        Specimen specimen = Specimen.of(first.framing.box().shape(), size, porosity);
        String names = inputs.stream().map(input -> input.scan.name()).collect(Collectors.joining(", "));
        SectionFormat format = new SectionFormat(names, specimen, sections.size(), result, settings, warnings);
        List<String> summary = new ArrayList<>();
        inputs.forEach(input -> summary.add(input.framing.summary() + "; pore is " + input.sections.pore()));
        summary.add(format.summary());
        String name = image().baseName();
        List<Picture> pictures = Stream.concat(
                        inputs.stream().map(Input::picture),
                        Stream.of(result.reconstruction().picture(name + "-reconstruction", size)))
                .toList();
        return new Report(summary, warnings, format.table(), format.json(), pictures, format.charts(name));
    }

    /** The pixels of all images must be squares of one size. */
    private static Optional<VoxelSize> pixelSize(List<Input> inputs) {
        Optional<VoxelSize> first = inputs.get(0).framing.voxelSize();
        for (Input input : inputs) {
            Optional<VoxelSize> size = input.framing.voxelSize();
            if (size.filter(edges -> differ(edges.dx(), edges.dy())).isPresent()) {
                throw new InputException("The pixels of " + input.scan.name() + " are "
                        + size.get().describe(2)
                        + ", and a section needs square ones. Resample it with Image > Scale.");
            }
            if (size.isPresent() != first.isPresent()
                    || size.isPresent() && differ(size.get().dx(), first.get().dx())) {
                throw new InputException("The pixels of " + input.scan.name() + " are not of the size of the first"
                        + " image's. Give images of one magnification, and their voxel size if their files are wrong.");
            }
        }
        return first;
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a / b - 1) > SAME_SIZE;
    }
}
