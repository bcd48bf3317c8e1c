package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Gathers what the faces round a node prescribe, into the directions in which its velocity is fixed. */
final class BoundaryNode {
    /** A face whose normal is further than this from the directions fixed so far meets the others in a corner. */
    private static final double CORNER_SINE = Math.sin(Math.toRadians(20));

    private final int dimension;
    private final List<Normal> normals = new ArrayList<>();
    private final double[] openNormal;
    private double[] whole;

    /** n·u = value on a face of some area. */
    private record Normal(double[] direction, double value, double area) {}

    /**
     * What is imposed at a node.
     *
     * @param free the projector onto the directions that are not fixed
     * @param value the velocity in the others
     */
    record Fixed(int node, double[][] free, double[] value) {}

    BoundaryNode(int dimension) {
        this.dimension = dimension;
        openNormal = new double[dimension];
    }

    /** Where two velocities meet, the smaller holds, so that nothing leaks through a wall beside an inflow. */
    void fixVelocity(double[] value) {
        whole = whole == null || dot(value, value) < dot(whole, whole) ? value : whole;
    }

    void fixNormal(double[] normal, double[] velocity, double area) {
        normals.add(new Normal(normal, dot(normal, velocity), area));
    }

    void fixTangents(double[] normal, double area) {
        add(openNormal, area, normal);
    }

    Fixed resolve(int node) {
        if (whole != null) {
            return new Fixed(node, new double[dimension][dimension], whole);
        }
        List<double[]> fixed = new ArrayList<>();
        // With the normal that is weighted by area, no fluid is lost through a wall of flat facets.
        double[] mean = new double[dimension];
        normals.forEach(normal -> add(mean, normal.area, normal.direction));
        extend(fixed, mean);
        normals.forEach(normal -> extend(fixed, normal.direction));
        double[] value = fit(fixed);
        if (dot(openNormal, openNormal) > 0) {
            List<double[]> frame = new ArrayList<>();
            extend(frame, openNormal);
            IntStream.range(0, dimension).forEach(a -> extend(frame, axis(a)));
            frame.subList(1, dimension).forEach(tangent -> extend(fixed, tangent));
        }
        double[][] free = new double[dimension][];
        Arrays.setAll(free, a -> fixed.size() == dimension ? new double[dimension] : remainder(fixed, axis(a)));
        return new Fixed(node, free, value);
    }

    /** The velocity in the span of some directions that best meets the faces' normal velocities. */
    private double[] fit(List<double[]> directions) {
        double[] value = new double[dimension];
        if (normals.stream().anyMatch(normal -> normal.value != 0)) {
            DMatrixRMaj matrix = new DMatrixRMaj(normals.size(), directions.size());
            DMatrixRMaj values = new DMatrixRMaj(normals.size(), 1);
            for (int i = 0; i < normals.size(); i++) {
                double weight = Math.sqrt(normals.get(i).area / normals.get(0).area);
                values.set(i, weight * normals.get(i).value);
                for (int j = 0; j < directions.size(); j++) {
                    matrix.set(i, j, weight * dot(normals.get(i).direction, directions.get(j)));
                }
            }
            DMatrixRMaj shares = new DMatrixRMaj(directions.size(), 1);
            CommonOps_DDRM.solve(matrix, values, shares);
            IntStream.range(0, directions.size()).forEach(j -> add(value, shares.get(j), directions.get(j)));
        }
        return value;
    }

    /** Adds to orthonormal directions what a candidate has beyond them, if that is enough to count. */
    private static void extend(List<double[]> directions, double[] candidate) {
        double[] rest = remainder(directions, candidate);
        double length = Math.sqrt(dot(rest, rest));
        if (length > CORNER_SINE * Math.sqrt(dot(candidate, candidate))) {
            directions.add(Arrays.stream(rest).map(entry -> entry / length).toArray());
        }
    }

    private static double[] remainder(List<double[]> directions, double[] vector) {
        double[] rest = vector.clone();
        directions.forEach(direction -> add(rest, -dot(direction, rest), direction));
        return rest;
    }

    private double[] axis(int axis) {
        double[] unit = new double[dimension];
        unit[axis] = 1;
        return unit;
    }

    private static void add(double[] sum, double factor, double[] term) {
        Arrays.setAll(sum, a -> sum[a] + factor * term[a]);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
