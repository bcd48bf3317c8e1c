package org.permea.command;

import ij.process.AutoThresholder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Levels;
import org.permea.image.Mask;
import org.permea.image.Microporosity;
import org.permea.image.Phase;
import org.permea.image.PorousMedium;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.Shape;
import org.permea.study.Specimen;

/** The options that turn a segmented image into a sample. Either text is as the user typed it, and may be absent. */
record SampleChoice(String pore, String threshold, boolean brightPores, Microporosity microporosity) {
    /** Rock and soil have less. */
    private static final double MOST_POROSITY = 0.6;

    Chosen from(Framing framing, Progress progress) {
        progress.report("reading the pores", 0);
        Scan scan = framing.scan();
        Levels levels = levels(scan, progress);
        Segmentation segmentation = segmentation(levels, progress);
        String summary = "Pore is " + segmentation.description() + " (the image has " + levels + "); porosity ";
        Optional<String> description = Optional.of(segmentation.description());
        Sample sample = sample(framing, segmentation, progress);
        if (sample.medium().isEmpty()) {
            if (sample.pores().count() == 0 && levels.count() > 1 && !isByDefault()) {
                throw new InputException("No pixel is pore: pore was taken as " + segmentation.description()
                        + ", and the sample has " + levels + ". Choose among those.");
            }
            return new Chosen(
                    sample,
                    description,
                    List.of(summary + Numbers.format(sample.porosity(), 4)),
                    doubts(sample, levels));
        }
        double[] fractions = Specimen.of(sample).fractions();
        String porous = IntStream.range(1, fractions.length)
                .mapToObj(phase ->
                        sample.medium().get().phases().get(phase) + " takes " + Numbers.format(fractions[phase], 4))
                .collect(Collectors.joining(", ", "Microporous: ", ""));
        return new Chosen(
                sample,
                description,
                List.of(summary + Numbers.format(sample.porosity(), 4), porous),
                absent(fractions, levels));
    }

    private Sample sample(Framing framing, Segmentation segmentation, Progress progress) {
        if (microporosity.phases().isEmpty() && microporosity.map().isEmpty()) {
            return framing.sample(segmentation.apply(framing.scan(), framing.box(), progress), Optional.empty());
        }
        PorousMedium medium = microporosity.apply(framing.scan(), segmentation.isPore(), framing.box(), progress);
        return framing.sample(medium.permeabilities().above(Float.MAX_VALUE), Optional.of(medium));
    }

    /** A part of a sample, which may well have no pore. */
    Sample part(Framing framing, Progress progress) {
        return sample(framing, segmentation(levels(framing.scan(), progress), progress), progress);
    }

    /** What is pore in the whole of a scan, which is read only if that is not plain from the options. */
    Segmentation settle(Scan scan, Progress progress) {
        progress.report("finding the pore value", 0);
        boolean plain = PermeaCommand.given(pore) || PermeaCommand.given(threshold) && number().isPresent();
        Box corner = Box.of(scan.selection()::first, axis -> 1);
        return segmentation(levels(plain ? scan.selecting(corner, Optional.empty()) : scan, progress), progress);
    }

    private OptionalDouble number() {
        return Numbers.parse(Numbers.withPoint(threshold));
    }

    private boolean isByDefault() {
        return !PermeaCommand.given(pore) && !PermeaCommand.given(threshold);
    }

    /** The default looks beyond a crop, or one that is all one phase would be taken for the other. */
    Levels levels(Scan scan, Progress progress) {
        if (scan.coloured() && PermeaCommand.given(threshold)) {
            throw new InputException(
                    "The image is in colour, and a threshold is for greys. Convert it to 8-bit, or segment it"
                            + " with Image > Adjust > Color Threshold.");
        }
        return new Levels(
                scan, isByDefault() && scan.outline().isEmpty() ? Box.whole(scan.shape()) : scan.selection(), progress);
    }

    private List<String> doubts(Sample sample, Levels levels) {
        List<String> doubts = new ArrayList<>(swapped(sample.porosity()));
        if (levels.areMany() && PermeaCommand.given(pore) && !pore.matches(".*\\d\\s*-.*")) {
            doubts.add("The image has " + levels + ", and only exactly " + pore
                    + " is pore. If it is a grey scan or a JPEG," + " give a threshold instead.");
        }
        Shape shape = sample.pores().shape();
        if (shape.nz() > 1 && isOpen(sample, shape.nz() - 1) && !isOpen(sample, 0)) {
            doubts.add(
                    "The last slice is all pore. If the image was opened from a file that is cut short, k is wrong.");
        }
        return doubts;
    }

    /** A warning if the porosity is high, and the user has not said which side is pore. */
    List<String> swapped(double porosity) {
        return porosity > MOST_POROSITY && porosity < 1 && !PermeaCommand.given(pore) && !brightPores
                ? List.of("The porosity is " + Numbers.format(porosity, 2)
                        + ", as of a foam or a fabric. If this is rock or soil, pore" + " and solid are swapped: "
                        + (isByDefault() ? "name the pore value." : "choose bright pores."))
                : List.of();
    }

    private static boolean isOpen(Sample sample, int z) {
        Mask pores = sample.pores();
        Shape shape = pores.shape();
        long count = pores.firstVoxel(pores.firstRun(shape.ny() * (z + 1)))
                - pores.firstVoxel(pores.firstRun(shape.ny() * z));
        return count == sample.outline().map(Mask::count).orElse((long) shape.nx() * shape.ny());
    }

    /** Warnings of phases that are named and not there. */
    private List<String> absent(double[] fractions, Levels levels) {
        List<Phase> phases = microporosity.phases();
        return IntStream.range(0, phases.size())
                .filter(i -> fractions[i + 1] == 0 && phases.get(i).permeability() > 0)
                .mapToObj(i -> "No voxel has the label " + phases.get(i).name() + " of the phases: the image has "
                        + levels + ".")
                .toList();
    }

    private Segmentation named() {
        Segmentation named = Segmentation.parse(pore);
        for (Phase phase : microporosity.phases()) {
            if (named.isPore().test(phase.label())) {
                throw new InputException("The label " + phase.name() + " is both pore and a microporous phase. Take it"
                        + " out of one of the two; pore may be none.");
            }
        }
        return named;
    }

    /** The usual default, unless it is a phase's label or the phases leave no other. */
    private Segmentation byDefault(Levels levels) {
        DoublePredicate isPhase = value -> microporosity.phases().stream().anyMatch(phase -> phase.label() == value);
        if (levels.all(isPhase)) {
            return Segmentation.NONE;
        }
        Segmentation usual = Segmentation.byDefault(levels);
        return microporosity.phases().stream().anyMatch(phase -> usual.isPore().test(phase.label()))
                ? Segmentation.NONE
                : usual;
    }

    /** Refuses options that could not be used on any image. */
    void check() {
        if (PermeaCommand.given(pore) && PermeaCommand.given(threshold)) {
            throw new InputException("Both pore values and a threshold are given. Give one of them.");
        }
        if (brightPores && !PermeaCommand.given(threshold)) {
            throw new InputException(
                    "Bright pores only means something with a threshold. Give one, or name the pore value instead.");
        }
        if (PermeaCommand.given(pore)) {
            named();
        } else if (PermeaCommand.given(threshold) && number().isEmpty()) {
            method();
        }
    }

    Segmentation segmentation(Levels levels, Progress progress) {
        check();
        if (!PermeaCommand.given(threshold)) {
            return PermeaCommand.given(pore) ? named() : byDefault(levels);
        }
        return Segmentation.byThreshold(number().orElseGet(() -> levels.threshold(method(), progress)), brightPores);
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
