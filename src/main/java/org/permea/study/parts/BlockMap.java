package org.permea.study.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.real.FloatType;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Outline;
import org.permea.image.Permeabilities;
import org.permea.image.Picture;
import org.permea.image.PorousMedium;
import org.permea.image.Raster;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.AxisFlow;
import org.permea.study.AxisResult;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityResult;
import org.permea.study.PermeabilityStudy;
import org.permea.study.Specimen;
import org.permea.study.Units;
import org.permea.voxel.Boundary;
import org.permea.voxel.FlowSolution;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.Walls;

/**
 * Upscaling from blocks: the permeability of each block of a scan, and by Darcy's law in that map the scan's own.
 *
 * @param parts one for each block, in scan order. What is outside the specimen counts as solid in them.
 * @param specimen unless it fills the box
 */
public record BlockMap(
        Blocks blocks, List<Axis> axes, List<Part> parts, Optional<VoxelSize> voxelSize, Optional<Outline> specimen) {
    /** The Darcy solve cuts the blocks into about this many elements in all, since corners converge slowly. */
    private static final double ELEMENTS = 2e5;

    private static final int MAX_CUTS = 16;

    /** Of a specimen that fills its box. */
    public BlockMap(Blocks blocks, List<Axis> axes, List<Part> parts, Optional<VoxelSize> voxelSize) {
        this(blocks, axes, parts, voxelSize, Optional.empty());
    }

    /** The fraction of a box that is specimen. */
    private double coverage(Box box) {
        return specimen.map(inside -> inside.coverage(box)).orElse(1.0);
    }

    /** In dx². A block with no solid is taken as a slit as wide as itself. */
    public double k(int block, int place) {
        double k = parts.get(block).k()[place];
        return Double.isFinite(k) ? k : Math.pow(blocks.size(VoxelSize.UNIT).dx(), 2) / 12;
    }

    public PermeabilityResult upscale(VoxelSolver solver, Progress progress) {
        List<AxisResult> results = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        List<Box> inside =
                blocks.boxes().stream().filter(box -> coverage(box) > 0).toList();
        warnings.add(WarningCode.BLOCK_APPROXIMATION.with(
                "k is an approximation: " + inside.size() + " block(s) were solved one"
                        + " by one, and their map by Darcy's law. It holds if a block is many grains wide."));
        for (int place = 0; place < axes.size(); place++) {
            results.add(along(place, solver, progress, warnings));
        }
        if (voxelSize.isEmpty()) {
            warnings.add(VoxelSize.missing("k is in voxel^2 only, for cubic voxels"));
        }
        if (parts.stream().anyMatch(part -> Double.isInfinite(part.k()[0]))) {
            warnings.add(WarningCode.BLOCKS_TOO_SMALL.with(
                    "Some blocks have no solid, so Darcy's law does not hold in them. Make the blocks larger."));
        }
        return new PermeabilityResult(
                Specimen.of(blocks.whole().shape(), voxelSize, mean(Part::porosity), coverage(blocks.whole())),
                results,
                Optional.empty(),
                new Warnings(warnings));
    }

    /** Per the specimen, of a value that is per its block. */
    private double mean(ToDoubleFunction<Part> value) {
        List<Box> boxes = blocks.boxes();
        return IntStream.range(0, parts.size())
                        .mapToDouble(block -> value.applyAsDouble(parts.get(block))
                                * boxes.get(block).shape().voxels())
                        .sum()
                / blocks.whole().shape().voxels()
                / coverage(blocks.whole());
    }

    private AxisResult along(int place, VoxelSolver solver, Progress progress, List<Warning> warnings) {
        Axis axis = axes.get(place);
        Sample map = map(place);
        FlowModel darcy = new FlowModel(Boundary.SEALED, Walls.VOXEL, 1, false, Double.POSITIVE_INFINITY);
        PermeabilityResult result =
                new PermeabilityStudy(List.of(axis), darcy, new Numerics.OnVoxels(solver), false).run(map, progress);
        List<Box> boxes = blocks.boxes();
        // A sliver at the specimen's wall may well have no path.
        long closed = IntStream.range(0, parts.size())
                .filter(block -> parts.get(block).k()[place] == 0 && coverage(boxes.get(block)) > 0.5)
                .count();
        if (closed > 0) {
            warnings.add(WarningCode.BLOCKS_TOO_SMALL.with("Along " + axis + ", " + closed + " of the " + parts.size()
                    + " blocks have no path, and count as solid."
                    + " If their pores connect through their neighbours, k is too low: make the blocks larger."));
        }
        double narrow = specimen.isEmpty()
                ? mean(part -> part.narrow()[place])
                : mean(part -> part.narrow()[place] * part.porosity()) / mean(Part::porosity);
        PermeabilityStudy.narrowThroatWarning(axis, narrow).ifPresent(warnings::add);
        int iterations =
                parts.stream().mapToInt(part -> part.iterations()[place]).max().orElseThrow();
        Optional<AxisFlow> flow = result.axes()
                .get(0)
                .solution()
                .map(found -> new FlowSolution(
                        result.units().squareMetres(found.kVoxel2()).orElseThrow(),
                        Double.NaN,
                        iterations,
                        found.estimatedError(),
                        found.fluxImbalance(),
                        OptionalDouble.of(narrow),
                        List.of(),
                        Optional.empty()))
                .map(solution -> new AxisFlow(solution, List.of(), Optional.empty()));
        return new AxisResult(axis, flow.isPresent() ? mean(part -> part.connected()[place]) : 0, flow);
    }

    /** As if dx were a metre. */
    private Sample map(int place) {
        Shape counts = blocks.counts();
        int dimensions = blocks.whole().shape().dimensions();
        int cuts = (int) Math.max(2, Math.min(MAX_CUTS, Math.pow(ELEMENTS / parts.size(), 1.0 / dimensions)));
        Shape shape = Shape.by(axis -> axis.ordinal() < dimensions ? cuts * counts.along(axis) : 1);
        Raster values = new Raster(shape, (z, fromRow, toRow, into) -> {
            for (int at = 0; at < (toRow - fromRow) * shape.nx(); at++) {
                into[at] = k(
                        at % shape.nx() / cuts
                                + counts.nx() * ((fromRow + at / shape.nx()) / cuts + counts.ny() * (z / cuts)),
                        place);
            }
        });
        VoxelSize voxel = voxelSize.orElse(VoxelSize.UNIT);
        VoxelSize block = blocks.size(new VoxelSize(1, voxel.dy() / voxel.dx(), voxel.dz() / voxel.dx()));
        Permeabilities all = Permeabilities.of(values);
        return new Sample(
                all.voxels(),
                Optional.of(new VoxelSize(block.dx() / cuts, block.dy() / cuts, block.dz() / cuts)),
                Box.whole(shape),
                Optional.of(new PorousMedium(all, List.of(), new byte[0])));
    }

    /** With a pixel for each block: k along each axis, in millidarcy or else in dx², and the porosity. */
    public List<Picture> pictures(String name) {
        Units units = new Units(voxelSize, false, 1);
        List<Picture> pictures = new ArrayList<>();
        for (Axis axis : axes) {
            IntToDoubleFunction k = block -> k(block, axes.indexOf(axis));
            pictures.add(picture(
                    name + "-blocks-k" + axis,
                    voxelSize.isPresent() ? "mD" : "voxel^2",
                    block -> units.millidarcy(k.applyAsDouble(block)).orElse(k.applyAsDouble(block))));
        }
        pictures.add(
                picture(name + "-blocks-porosity", "", block -> parts.get(block).porosity()));
        return pictures;
    }

    private Picture picture(String name, String unit, IntToDoubleFunction value) {
        Mask all = Mask.of(blocks.counts(), (x, y, z) -> true, Progress.NONE);
        return new Picture(
                name,
                all.view(FloatType::new, block -> value.applyAsDouble((int) block), 0),
                unit,
                voxelSize.map(blocks::size),
                Box.whole(all.shape()),
                Optional.of(new Picture.Field(Picture.Scale.MAGNITUDE, all, List.of())));
    }
}
