package org.permea.image.specimen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.permea.core.Axis;
import org.permea.core.Internal;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Shape;

/** Finds what lies around the specimen in a segmented image, and would be solved as if it were part of it. */
@Internal
public final class Survey {
    /** Faces that would cut this many grains, and cut none, are not empty by chance. */
    private static final double GRAINS_MISSED = 30;

    /** A frame that takes less of the image, such as the border line of a drawn mask, changes no result. */
    private static final double THINNEST_FRAME = 0.0015;

    /** A square has a roundness of 0.79. */
    private static final double ROUND = 0.85;

    private final PoreSource source;
    private final double porosity;
    private final List<Finding> findings = new ArrayList<>();

    /** What lies around the specimen. */
    @Internal
    public sealed interface Finding {
        /** Whether it is pore, or else solid. */
        boolean pore();

        /** Its part of the image. */
        double fraction();

        /** The box around the specimen. */
        Box specimen();
    }

    /**
     * Whole layers at the ends of some axes.
     *
     * @param layers says which they are
     */
    @Internal
    public record Frame(boolean pore, double fraction, Box specimen, List<Axis> axes, String layers)
            implements Finding {}

    /** A mantle around a body that runs along an axis. */
    @Internal
    public record Mantle(boolean pore, double fraction, Box specimen, Axis axis, boolean round) implements Finding {}

    /** @param spacing the voxel's size, or at least its proportions */
    public Survey(PoreSource source, VoxelSize spacing) {
        this.source = source;
        Optional<Mask> plain = source.wholeIfSmall().filter(pores -> !Rim.isSuspect(pores));
        if (plain.isPresent()) {
            porosity = plain.get().fraction();
        } else {
            List<Projection> projections = source.projections();
            porosity = projections.get(0).porosity();
            search(projections, spacing);
        }
    }

    private void search(List<Projection> projections, VoxelSize spacing) {
        Optional<Mantle> mantle = projections.stream()
                .flatMap(projection -> mantle(projection, spacing).stream())
                .max(Comparator.comparing(Mantle::round).thenComparingDouble(Mantle::fraction));
        List<double[]> profiles = source.box().shape().axes().stream()
                .map(axis -> Projection.porosityProfile(projections, axis))
                .toList();
        mantle.ifPresent(findings::add);
        for (boolean pore : new boolean[] {true, false}) {
            // The cure for a mantle removes the margins beside it too.
            if (mantle.filter(found -> found.pore() == pore).isEmpty()) {
                frame(profiles, pore).ifPresent(findings::add);
            }
        }
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Of all that is within the outline. */
    public double porosity() {
        return porosity;
    }

    /** The porosity of the specimen itself: that of its middle, if something lies around it. */
    public double innerPorosity() {
        return findings.isEmpty() ? porosity : middle().fraction();
    }

    public PhaseShape phaseShape() {
        return PhaseShape.of(middle());
    }

    private Mask middle() {
        return findings.isEmpty()
                ? source.probe(source.box(), source.outline().isPresent())
                : source.probe(
                        findings.get(0).specimen(), source.outline().isPresent() || findings.get(0) instanceof Mantle);
    }

    private Optional<Mantle> mantle(Projection view, VoxelSize spacing) {
        return Surround.in(view, ConvexRegion.whole(view.width, view.height))
                .filter(Surround::cutsCorners)
                .map(surround -> {
                    Box box = view.around(surround.body(), source.box());
                    double roundness = surround.body().roundness(spacing.along(view.uAxis), spacing.along(view.vAxis));
                    return new Mantle(surround.pore(), surround.fraction(), box, view.axis, roundness >= ROUND);
                })
                .filter(this::enclosesAMedium);
    }

    /** A few fibres leave a mantle by chance, but no round one. */
    private boolean enclosesAMedium(Mantle mantle) {
        Shape shape = mantle.specimen().shape();
        LineSample lines = new LineSample(source.probe(mantle.specimen(), true));
        double missed = shape.axes().stream()
                .filter(across -> across != mantle.axis())
                .mapToDouble(across -> 2 * grainsCut(lines, shape, across))
                .sum();
        return lines.isPorousMedium() && (mantle.round() || missed >= GRAINS_MISSED);
    }

    private Optional<Frame> frame(List<double[]> profiles, boolean pore) {
        List<Margin> margins = source.box().shape().axes().stream()
                .flatMap(axis -> Margin.of(axis, profiles.get(axis.ordinal()), pore).stream())
                .toList();
        if (margins.isEmpty()) {
            return Optional.empty();
        }
        Box inner = source.box();
        for (Margin margin : margins) {
            inner = inner.trimmed(margin.axis(), margin.low(), margin.high());
        }
        Shape shape = inner.shape();
        LineSample lines = new LineSample(source.probe(inner, source.outline().isPresent()));
        double missed = margins.stream()
                .mapToDouble(margin -> margin.faces() * grainsCut(lines, shape, margin.axis()))
                .sum();
        double fraction = 1 - (double) shape.voxels() / source.box().shape().voxels();
        boolean byChance = missed < GRAINS_MISSED && margins.stream().noneMatch(Margin::abrupt);
        if (!lines.isPorousMedium() || byChance || fraction < THINNEST_FRAME) {
            return Optional.empty();
        }
        return Optional.of(new Frame(
                pore,
                fraction,
                inner,
                margins.stream().map(Margin::axis).toList(),
                margins.stream().map(Margin::toString).collect(Collectors.joining(", "))));
    }

    /** About how many grains a plane across an axis cuts. */
    private static double grainsCut(LineSample lines, Shape shape, Axis across) {
        return shape.axes().stream()
                .filter(axis -> axis != across)
                .mapToDouble(axis -> Math.max(1, lines.grains(axis, shape.along(axis))))
                .reduce(1, (a, b) -> a * b);
    }
}
