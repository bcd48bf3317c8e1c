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
 * Resamples a finite element solution onto the voxels. Each voxel's mean is taken by a quadrature rule of degree 3: its
 * centre and a point towards each corner. At a point in the solid the velocity is 0 and the pressure is not counted.
 */
final class VoxelSampling {
    private static final double CENTRE_WEIGHT = 0.25;
    private static final double OFFSET = 1.0 / 3;
    /** The quadrature points lie on the edges and faces of many cells. This offset puts each inside exactly one. */
    private static final Vector TIE_BREAK = new Vector(1, Math.E, Math.PI / 2).times(1e-8);

    private final MeshFlow flow;
    private final Mesh mesh;
    private final Mask voxels;
    private final double[] edges;
    private final int dimension;

    /** A quadrature point of a voxel, with the velocity and the pressure there. */
    private record Point(int voxel, double weight, double[] values) {}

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
        flow.mapCells(
                sampling::points,
                points -> points.forEach(sample -> {
                    weights[sample.voxel] += (float) sample.weight;
                    for (int c = 0; c <= dimension; c++) {
                        values[c][sample.voxel] += (float) (sample.weight * sample.values[c]);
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

    private List<Point> points(int from, int to) {
        List<Point> points = new ArrayList<>();
        for (int cell = from; cell < to; cell++) {
            int first = points.size();
            List<double[]> reference = new ArrayList<>();
            search(cell, points, reference);
            if (!reference.isEmpty()) {
                double[][] values = flow.probe.at(cell, reference);
                for (int i = 0; i < reference.size(); i++) {
                    double[] into = points.get(first + i).values;
                    for (int c = 0; c < dimension; c++) {
                        into[c] = values[c][i];
                    }
                    into[dimension] = flow.relativePressure(values[dimension][i], into[dimension]);
                }
            }
        }
        return points;
    }

    /** Finds the quadrature points in a cell. Until it is evaluated, each one's pressure holds its axial coordinate. */
    private void search(int cell, List<Point> points, List<double[]> reference) {
        AffineCell frame = new AffineCell(mesh, cell);
        int[] first = {bound(cell, 0, false), bound(cell, 1, false), bound(cell, 2, false)};
        int[] last = {bound(cell, 0, true), bound(cell, 1, true), bound(cell, 2, true)};
        for (int z = first[2]; z <= last[2]; z++) {
            for (int y = first[1]; y <= last[1]; y++) {
                for (int x = first[0]; x <= last[0]; x++) {
                    search(frame, new int[] {x, y, z}, points, reference);
                }
            }
        }
    }

    /** The cells of a periodic mesh may reach a little beyond the image, into the voxels at its other end. */
    private void search(AffineCell frame, int[] at, List<Point> points, List<double[]> reference) {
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
                points.add(new Point((int) voxels.firstVoxel(run) + own[0] - voxels.start(run), weight, values));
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
                edges[0] * (voxel[0] + 0.5 + TIE_BREAK.x() + ((point & 1) == 0 ? -offset : offset)),
                edges[1] * (voxel[1] + 0.5 + TIE_BREAK.y() + ((point & 2) == 0 ? -offset : offset)),
                dimension == 2
                        ? 0
                        : edges[2] * (voxel[2] + 0.5 + TIE_BREAK.z() + ((point & 4) == 0 ? -offset : offset)));
    }
}
