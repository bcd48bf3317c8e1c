package org.permea.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.permea.core.Internal;
import org.permea.core.Numbers;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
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

    /** The statistics of a mesh that was made from an image. */
    public static MeshSummary of(PoreMesh pores) {
        int[] angles = new int[RIGHT_ANGLE + 1];
        double least = RIGHT_ANGLE;
        for (int cell = 0; cell < pores.mesh().cells(); cell++) {
            double angle = Measures.leastAngle(pores.mesh(), cell);
            least = Math.min(least, angle);
            angles[(int) (angle + 1e-9)]++;
        }
        long voxels = pores.bounds().shape().orElseThrow().voxels();
        return new MeshSummary(
                pores,
                Arrays.stream(pores.fractions()).map(share -> share * voxels).toArray(),
                least,
                angles);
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
