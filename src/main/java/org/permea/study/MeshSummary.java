package org.permea.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Internal;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.mesh.Measures;
import org.permea.mesh.PoreMesh;

/**
 * Mesh statistics: volumes and quality. Angles are in degrees, and are dihedral in 3D.
 *
 * @param volumes of each region, in voxels
 * @param angles the number of cells whose smallest angle rounds down to each integer degree, from 0 to 90
 */
public record MeshSummary(PoreMesh pores, double[] volumes, double leastAngle, int[] angles) {
    /** The minimum angle that gives no warning, in 2D and in 3D. Cubic voxels give more at any size from 1. */
    private static final double[] POOR_ANGLE = {20, 8};

    private static final double VOLUME_ERROR = 0.01;
    private static final int RIGHT_ANGLE = 90;
    private static final int CELLS_PER_TASK = 4096;
    /** The cosine at which each integer degree starts, with an allowance for rounding. */
    private static final double[] COSINES = IntStream.rangeClosed(0, RIGHT_ANGLE + 1)
            .mapToDouble(degrees -> Math.cos(Math.toRadians(degrees - 1e-9)))
            .toArray();

    /** The statistics of a mesh that was made from an image. */
    public static MeshSummary of(PoreMesh pores) {
        try (Workers workers = new Workers(1, Progress.NONE)) {
            return of(pores, workers);
        }
    }

    /** The same, in parallel. */
    @Internal
    public static MeshSummary of(PoreMesh pores, Workers workers) {
        int cells = pores.mesh().cells();
        List<MeshSummary> parts = workers.map(
                Workers.pieces(cells, CELLS_PER_TASK),
                part -> of(pores, part * CELLS_PER_TASK, Math.min(cells, (part + 1) * CELLS_PER_TASK)));
        double[] volumes = new double[pores.names().size()];
        int[] angles = new int[RIGHT_ANGLE + 1];
        double least = RIGHT_ANGLE;
        for (MeshSummary part : parts) {
            Arrays.setAll(volumes, region -> volumes[region] + part.volumes[region]);
            Arrays.setAll(angles, degrees -> angles[degrees] + part.angles[degrees]);
            least = Math.min(least, part.leastAngle);
        }
        return new MeshSummary(pores, volumes, least, angles);
    }

    private static MeshSummary of(PoreMesh pores, int from, int to) {
        double[] volumes = new double[pores.names().size()];
        int[] angles = new int[RIGHT_ANGLE + 1];
        double largest = 0;
        for (int cell = from; cell < to; cell++) {
            double cosine = Measures.cosineOfLeastAngle(pores.mesh(), cell);
            largest = Math.max(largest, cosine);
            angles[degrees(cosine)]++;
            volumes[pores.regions()[cell]] += Math.abs(Measures.volume(pores.mesh(), cell));
        }
        double voxel =
                pores.bounds().volume() / pores.bounds().shape().orElseThrow().voxels();
        Arrays.setAll(volumes, region -> volumes[region] / voxel);
        return new MeshSummary(pores, volumes, Math.toDegrees(Math.acos(largest)), angles);
    }

    /** An angle rounded down. It counts up from two terms of the series 2 asin(chord / 2), as acos is slow. */
    private static int degrees(double cosine) {
        double chord = Math.sqrt(2 - 2 * cosine);
        int degrees = (int) Math.toDegrees(chord + chord * chord * chord / 24);
        while (cosine <= COSINES[degrees + 1]) {
            degrees++;
        }
        return degrees;
    }

    public double volume() {
        return Arrays.stream(volumes).sum();
    }

    /** The relative difference between the mesh's volume and that of the meshed voxels. */
    public double volumeError(Mask voxels) {
        return volume() / voxels.count() - 1;
    }

    /** The messages of {@link #codedWarnings}. */
    public List<String> warnings(Mask voxels) {
        return codedWarnings(voxels).messages();
    }

    /** Warnings about the volume and the angles, given the voxels that were meshed. */
    @Internal
    public Warnings codedWarnings(Mask voxels) {
        List<Warning> warnings = new ArrayList<>();
        double error = volumeError(voxels);
        if (Math.abs(error) > VOLUME_ERROR) {
            warnings.add(WarningCode.MESH_QUALITY.with(
                    "The mesh's volume differs from that of the voxels by " + Numbers.format(100 * error, 2)
                            + " %, since many pores or grains are only a voxel wide. With walls=voxel it is kept."));
        }
        if (leastAngle < POOR_ANGLE[pores.mesh().dimension() - 2]) {
            warnings.add(WarningCode.MESH_QUALITY.with("The mesh has an angle of only " + Numbers.format(leastAngle, 2)
                    + " degrees, and a solve on it may be slow. That comes from anisotropic voxels, or from a"
                    + " mesh_size below 1. With cells=boxes it is avoided."));
        }
        return new Warnings(warnings);
    }
}
