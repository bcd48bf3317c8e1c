package org.permea.study.section;

import static org.permea.Fixtures.realSample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.permea.Family;
import org.permea.GrainPack;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.Shape;
import org.permea.io.read.ImageFiles;
import org.permea.study.AxisResult;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityStudy;
import org.permea.voxel.Boundary;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.Walls;

/**
 * A cube of a porous medium whose sections the estimate is judged on.
 *
 * @param family the volumes of one family are left out of a fit together
 * @param permeability solves it, in voxel²
 */
record Volume(String name, String family, Supplier<Mask> pores, ToDoubleFunction<Mask> permeability) {
    static final List<Double> POROSITIES = List.of(0.09, 0.13, 0.19, 0.27, 0.37, 0.48);
    /** Along x, sealed, as the manual gives it. That solve needs more memory than a test has. */
    private static final double BEREA_400 = 0.06625;

    private interface Generator {
        Mask pores(Shape shape, double radius, double porosity, long seed);
    }

    /** Its permeability, in voxel². */
    double solve(Mask made) {
        return cached(name + "-" + made.runs(), () -> permeability.applyAsDouble(made));
    }

    /** A solve is kept in the folder that the property permea.solves names, if it is set, to make a refit quick. */
    static double cached(String key, DoubleSupplier solve) {
        String folder = System.getProperty("permea.solves");
        if (folder == null) {
            return solve.getAsDouble();
        }
        Path file = Path.of(folder, key);
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, Double.toString(solve.getAsDouble()));
            }
            return Double.parseDouble(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Volume> generated() {
        List<Volume> volumes = new ArrayList<>();
        for (boolean fine : new boolean[] {true, false}) {
            for (double porosity : POROSITIES) {
                for (Family family : Family.values()) {
                    volumes.add(generated(family.name(), family::pores, porosity, fine));
                }
                for (GrainPack pack : GrainPack.values()) {
                    volumes.add(generated(pack.name(), pack::pores, porosity, fine));
                }
            }
        }
        return volumes;
    }

    /** Grains grow as the porosity falls, so that the pores are resolved alike and each solve costs the same. */
    private static Volume generated(String family, Generator generator, double porosity, boolean fine) {
        double radius = (fine ? 12 : 7.5) * Math.cbrt(0.2 / porosity);
        int side = (int) ((fine ? 9 : 11) * radius);
        String name = family + "-" + porosity + (fine ? "-fine" : "-coarse");
        return new Volume(
                name,
                family,
                () -> generator.pores(new Shape(side, side, side), radius, porosity, name.hashCode()),
                pores -> meanOverAxes(pores, Boundary.PERIODIC));
    }

    /** The larger scans are cut to a central cube, for the time and memory of their solves. */
    static List<Volume> real() {
        return List.of(
                real("berea-128.tif", 128),
                new Volume("berea-400.zip", "berea-400.zip", () -> read("berea-400.zip", 400), pores -> BEREA_400),
                real("sandstone-200.tif", 200),
                real("fontainebleau-480.tif", 300),
                real("electrode-nrel.tif", 150),
                real("electrode-256.tif", 128),
                real("bone-100.tif", 100));
    }

    private static Volume real(String file, int side) {
        return new Volume(file, file, () -> read(file, side), pores -> meanOverAxes(pores, Boundary.SEALED));
    }

    private static Mask read(String file, int side) {
        Scan scan = ImageFiles.at(realSample(file)).only();
        Box cube = Box.of(axis -> (scan.shape().along(axis) - side) / 2, axis -> side);
        return Segmentation.parse("0").apply(scan, cube, Progress.NONE);
    }

    private static double meanOverAxes(Mask pores, Boundary boundary) {
        FlowModel model = new FlowModel(boundary, Walls.SMOOTH, 1, true, Double.POSITIVE_INFINITY);
        Numerics numerics = new Numerics.OnVoxels(new VoxelSolver(0.01, 2000, 1));
        List<AxisResult> axes = new PermeabilityStudy(Axis.first(3), model, numerics, false)
                .run(new Sample(pores, Optional.empty(), Box.whole(pores.shape())), Progress.NONE)
                .axes();
        return axes.stream().mapToDouble(AxisResult::k).average().orElseThrow();
    }
}
