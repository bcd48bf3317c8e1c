package org.permea.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.image.Mask;
import org.permea.image.Shape;
import org.permea.mesh.AffineCell;
import org.permea.mesh.Mesh;
import org.permea.mesh.Vector;
import org.permea.voxel.FlowField;

/**
 * Takes a flow from its mesh to the voxels of the image. Each voxel gets a mean over its centre and a point towards
 * each corner, which is exact for cubics. The velocity is 0 at a point in the solid, and the pressure is not counted.
 */
final class VoxelSampling {
    private static final double CENTRE_WEIGHT = 0.25;
    private static final double OFFSET = 1.0 / 3;
    /** These points lie on the edges and faces of many cells. A little way off them, each is in just one. */
    private static final Vector ASIDE = new Vector(1, Math.E, Math.PI / 2).times(1e-8);

    private final MeshFlow flow;
    private final Mesh mesh;
    private final Mask voxels;
    private final double[] edges;
    private final int dimension;

    /** A point of a voxel's rule, and the velocity and the pressure there. */
    private record Hit(int voxel, double weight, double[] values) {}

    private VoxelSampling(MeshFlow flow, Mask voxels) {
        this.flow = flow;
        this.voxels = voxels;
        mesh = flow.mesh;
        edges = flow.pores.bounds().edges();
        dimension = mesh.dimension();
    }

    /** The velocity is scaled so that its mean over the image is k, which the rule misses where walls cut voxels. */
    static FlowField of(MeshFlow flow, Mask voxels) {
        VoxelSampling sampling = new VoxelSampling(flow, voxels);
        int dimension = sampling.dimension;
        float[][] values = new float[dimension + 1][(int) voxels.count()];
        float[] weights = new float[values[0].length];
        flow.inOrder(
                sampling::hits,
                hits -> hits.forEach(hit -> {
                    weights[hit.voxel] += (float) hit.weight;
                    for (int c = 0; c <= dimension; c++) {
                        values[c][hit.voxel] += (float) (hit.weight * hit.values[c]);
                    }
                }));
        float[] along = values[flow.axis.ordinal()];
        double sum = IntStream.range(0, along.length).mapToDouble(i -> along[i]).sum();
        double scale = flow.mean()[flow.axis.ordinal()] * voxels.shape().voxels() / sum;
        for (int voxel = 0; voxel < weights.length; voxel++) {
            for (int c = 0; c <= dimension; c++) {
                values[c][voxel] *= (float) (c < dimension ? scale : 1 / weights[voxel]);
            }
        }
        return new FlowField(voxels, Arrays.copyOf(values, dimension), values[dimension]);
    }

    private List<Hit> hits(int from, int to) {
        List<Hit> hits = new ArrayList<>();
        for (int cell = from; cell < to; cell++) {
            int first = hits.size();
            List<double[]> reference = new ArrayList<>();
            search(cell, hits, reference);
            if (!reference.isEmpty()) {
                double[][] values = flow.probe.at(cell, reference);
                for (int i = 0; i < reference.size(); i++) {
                    double[] into = hits.get(first + i).values;
                    for (int c = 0; c < dimension; c++) {
                        into[c] = values[c][i];
                    }
                    into[dimension] = flow.share(values[dimension][i], into[dimension]);
                }
            }
        }
        return hits;
    }

    /** Finds the points in a cell. The place of each one's pressure gets its coordinate along the flow. */
    private void search(int cell, List<Hit> hits, List<double[]> reference) {
        AffineCell frame = new AffineCell(mesh, cell);
        int[] first = {bound(cell, 0, false), bound(cell, 1, false), bound(cell, 2, false)};
        int[] last = {bound(cell, 0, true), bound(cell, 1, true), bound(cell, 2, true)};
        for (int z = first[2]; z <= last[2]; z++) {
            for (int y = first[1]; y <= last[1]; y++) {
                for (int x = first[0]; x <= last[0]; x++) {
                    search(frame, new int[] {x, y, z}, hits, reference);
                }
            }
        }
    }

    /** The cells of a periodic mesh may reach a little beyond the image, into the voxels at its other end. */
    private void search(AffineCell frame, int[] at, List<Hit> hits, List<double[]> reference) {
        Shape shape = voxels.shape();
        int[] own = {
            Math.floorMod(at[0], shape.nx()), Math.floorMod(at[1], shape.ny()), Math.floorMod(at[2], shape.nz())
        };
        int run = voxels.runAt(own[0], own[1], own[2]);
        for (int point = 0; point <= 1 << dimension && run >= 0; point++) {
            Vector local = frame.reference(position(at, point));
            if (frame.holds(local)) {
                double[] values = new double[dimension + 1];
                values[dimension] = position(own, point).along(flow.axis.ordinal());
                double weight = point == 1 << dimension ? CENTRE_WEIGHT : (1 - CENTRE_WEIGHT) / (1 << dimension);
                hits.add(new Hit((int) voxels.firstVoxel(run) + own[0] - voxels.start(run), weight, values));
                reference.add(Arrays.copyOf(new double[] {local.x(), local.y(), local.z()}, dimension));
            }
        }
    }

    /** The first or the last voxel along an axis that has a point within a cell's box. */
    private int bound(int cell, int axis, boolean last) {
        if (axis == dimension) {
            return 0;
        }
        double extreme = mesh.coordinate(mesh.corner(cell, 0), axis);
        for (int local = 1; local < mesh.type().vertices(); local++) {
            double coordinate = mesh.coordinate(mesh.corner(cell, local), axis);
            extreme = last ? Math.max(extreme, coordinate) : Math.min(extreme, coordinate);
        }
        return (int) Math.floor(extreme / edges[axis] + (last ? -0.1 : 0.1));
    }

    /** The last point of a voxel is its centre. */
    private Vector position(int[] voxel, int point) {
        double offset = point == 1 << dimension ? 0 : OFFSET;
        return new Vector(
                edges[0] * (voxel[0] + 0.5 + ASIDE.x() + ((point & 1) == 0 ? -offset : offset)),
                edges[1] * (voxel[1] + 0.5 + ASIDE.y() + ((point & 2) == 0 ? -offset : offset)),
                dimension == 2 ? 0 : edges[2] * (voxel[2] + 0.5 + ASIDE.z() + ((point & 4) == 0 ? -offset : offset)));
    }
}
