package org.permea.study.uncertainty;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.permea.core.Progress;
import org.permea.image.Blur;
import org.permea.image.Box;
import org.permea.image.LevelSet;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.AxisResult;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityStudy;
import org.permea.study.uncertainty.ResolutionModel.Evidence;
import org.permea.study.uncertainty.StudyMedia.Medium;
import org.permea.voxel.Boundary;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.Walls;

/** Solves media at their own resolution and at coarser ones. The results are kept in a folder, to fit again at once. */
final class Trials {
    private static final Path CACHE = Path.of(System.getProperty("permea.cache", "target/resolution-study"));
    private static final VoxelSolver SOLVER = new VoxelSolver(0.01, 1000, Integer.getInteger("permea.threads", 2));

    /**
     * One image of a medium.
     *
     * @param factor by which it was coarsened
     * @param error ln of its k over that at full resolution with smooth walls
     */
    record Trial(Medium medium, int factor, double error, Evidence evidence) {}

    /** @param smooth whether ties go by the neighbourhood, as a scanner's blur would decide them, or by chance */
    private record Coarsening(int factor, boolean smooth, Walls walls) {}

    private Trials() {}

    static List<Trial> of(List<Medium> media) {
        List<Trial> trials = new ArrayList<>();
        for (int index = 0; index < media.size(); index++) {
            Medium medium = media.get(index);
            for (String line : cached(medium, index)) {
                double[] v = Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                trials.add(new Trial(medium, (int) v[0], v[1], new Evidence(v[2], v[3], v[4], v[5] > 0)));
            }
        }
        return trials;
    }

    private static List<String> cached(Medium medium, int index) {
        Path file = CACHE.resolve(medium.name().replaceAll("[ ,]", "_") + ".txt");
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(CACHE);
                Files.write(file, solve(medium, index));
            }
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A line for each image that has a path. Every fourth medium is sealed, and every other is also solved as cubes.
     */
    private static List<String> solve(Medium medium, int index) {
        Mask pores = medium.pores().get();
        List<Coarsening> steps = new ArrayList<>(List.of(
                new Coarsening(1, false, Walls.SMOOTH),
                new Coarsening(2, false, Walls.SMOOTH),
                new Coarsening(2, true, Walls.SMOOTH),
                new Coarsening(3, false, Walls.SMOOTH),
                new Coarsening(4, true, Walls.SMOOTH)));
        if (index % 2 == 0) {
            steps.add(new Coarsening(2 + index / 2 % 2, false, Walls.VOXEL));
        }
        Boundary boundary = index % 4 == 3 ? Boundary.SEALED : Boundary.SYMMETRIC;
        List<String> lines = new ArrayList<>();
        double truth = 0;
        for (Coarsening step : steps) {
            Mask image = step.factor == 1 ? pores : coarsened(pores, step.factor, step.smooth);
            Sample sample = new Sample(image, Optional.empty(), Box.whole(image.shape()));
            FlowModel model = new FlowModel(boundary, step.walls, 1, true, Double.POSITIVE_INFINITY);
            PermeabilityStudy study =
                    new PermeabilityStudy(List.of(medium.axis()), model, new Numerics.OnVoxels(SOLVER), false, true);
            AxisResult flow = study.run(sample, Progress.NONE).axes().get(0);
            truth = step.factor == 1 ? flow.k() : truth;
            if (truth > 0 && flow.percolates()) {
                Evidence found = new ResolutionStudy(study, sample)
                        .evidence(List.of(flow), Progress.NONE)
                        .get(0);
                lines.add(step.factor + " " + Math.log(flow.k() * step.factor * step.factor / truth) + " "
                        + found.ratio() + " " + found.narrowShare() + " " + found.sensitivity() + " "
                        + (found.cubes() ? 1 : 0));
            }
        }
        return lines;
    }

    /** Block means, thresholded to the same porosity. It shares no code with {@link HalfResolution}. */
    static Mask coarsened(Mask pores, int factor, boolean smooth) {
        Shape fine = pores.shape();
        int depth = fine.dimensions() == 3 ? factor : 1;
        Shape shape = new Shape(fine.nx() / factor, fine.ny() / factor, fine.nz() / depth);
        float[] counts = new float[(int) shape.voxels()];
        pores.forEachIn(
                Box.whole(fine),
                (voxel, x, y, z) -> counts[x / factor + shape.nx() * (y / factor + shape.ny() * (z / depth))]++);
        float[] blurred = counts.clone();
        if (smooth) {
            Blur.apply(shape, blurred, 0.8, false, Progress.NONE);
        }
        Random random = new Random(factor);
        for (int at = 0; at < counts.length; at++) {
            double chance = random.nextDouble();
            counts[at] += (float) (0.9 * (smooth ? blurred[at] / (factor * factor * depth) + 1e-3 * chance : chance));
        }
        return new LevelSet(shape, counts).highest(pores.fraction());
    }
}
