package org.permea.command;

import ij.process.AutoThresholder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

/** The options that turn a segmented image into a sample. Either text is as the user typed it, and may be absent. */
record SampleChoice(String pore, String threshold, boolean brightPores, Microporosity microporosity) {
    /** What a dialog should say of a segmented image. One that could never be used is refused before the dialog. */
    static Optional<String> describe(Scan scan) {
        scan.requirePlain();
        try {
            return new Levels(scan, Box.whole(scan.shape()), Progress.NONE)
                    .shares()
                    .map(shares -> "Labels: " + shares);
        } catch (InputException e) {
            // The run itself will say what is wrong, unless a crop leaves it out.
            return Optional.empty();
        }
    }

    Chosen from(Scan scan, Framing framing, Progress progress) {
        progress.report("reading the pores", 0);
        Box box = framing.box();
        // The default looks at the whole image, or a crop that is all one phase would be taken for the other.
        boolean byDefault = !PermeaCommand.given(pore) && !PermeaCommand.given(threshold);
        Levels levels = new Levels(scan, byDefault ? Box.whole(scan.shape()) : box, progress);
        Segmentation segmentation = segmentation(levels, progress);
        String summary = "Pore is " + segmentation.description() + " (the image has " + levels + "); porosity ";
        Optional<String> description = Optional.of(segmentation.description());
        if (microporosity.phases().isEmpty() && microporosity.map().isEmpty()) {
            Mask pores = segmentation.apply(scan, box, progress);
            if (pores.count() == 0 && levels.count() > 1 && !byDefault) {
                throw new InputException("No pixel is pore: pore was taken as " + segmentation.description()
                        + ", and the sample has " + levels + ". Choose among those.");
            }
            return new Chosen(
                    new Sample(pores, framing.voxelSize(), box),
                    description,
                    List.of(summary + Numbers.format(pores.fraction(), 4)),
                    List.of());
        }
        PorousMedium medium = microporosity.apply(scan, segmentation.isPore(), box, progress);
        Mask pores = medium.permeabilities().above(Float.MAX_VALUE);
        double[] fractions = medium.fractions();
        String porous = IntStream.range(1, fractions.length)
                .mapToObj(phase -> medium.phases().get(phase) + " takes " + Numbers.format(fractions[phase], 4))
                .collect(Collectors.joining(", ", "Microporous: ", ""));
        return new Chosen(
                new Sample(pores, framing.voxelSize(), box, Optional.of(medium)),
                description,
                List.of(summary + Numbers.format(pores.fraction(), 4), porous),
                absent(fractions, levels));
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

    Segmentation segmentation(Levels levels, Progress progress) {
        if (!PermeaCommand.given(threshold)) {
            if (brightPores) {
                throw new InputException("Bright pores only means something with a threshold. Give one, or name the"
                        + " pore value instead.");
            }
            return PermeaCommand.given(pore) ? named() : byDefault(levels);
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
