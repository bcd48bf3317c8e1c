package org.permea.fem;

import static org.permea.fem.DenseVectors.add;
import static org.permea.fem.DenseVectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Combines the Dirichlet conditions of the faces around a node into one constraint on its velocity. */
final class BoundaryNode {
    /** A face whose normal is further than this from the directions already constrained makes a corner. */
    private static final double CORNER_SINE = Math.sin(Math.toRadians(20));

    private final int dimension;
    private final List<Normal> normals = new ArrayList<>();
    private final double[] openNormal;
    private double[] prescribed;

    /** n·u = value on a face of some area. */
    private record Normal(double[] direction, double value, double area) {}

    /**
     * The Dirichlet constraint at a node.
     *
     * @param free the projector onto the unconstrained directions
     * @param value the prescribed velocity in the constrained ones
     */
    record Constraint(int node, double[][] free, double[] value) {}

    BoundaryNode(int dimension) {
        this.dimension = dimension;
        openNormal = new double[dimension];
    }

    /**
     * Where two prescribed velocities meet, the smaller applies, so that nothing leaks through a wall beside an inlet.
     */
    void constrainVelocity(double[] value) {
        prescribed = prescribed == null || dot(value, value) < dot(prescribed, prescribed) ? value : prescribed;
    }

    void constrainNormal(double[] normal, double[] velocity, double area) {
        normals.add(new Normal(normal, dot(normal, velocity), area));
    }

    void constrainTangents(double[] normal, double area) {
        add(openNormal, area, normal);
    }

    Constraint resolve(int node) {
        if (prescribed != null) {
            return new Constraint(node, new double[dimension][dimension], prescribed);
        }
        List<double[]> constrained = new ArrayList<>();
        // The area-weighted normal conserves mass at a slip wall of flat facets.
        double[] mean = new double[dimension];
        normals.forEach(normal -> add(mean, normal.area, normal.direction));
        extend(constrained, mean);
        normals.forEach(normal -> extend(constrained, normal.direction));
        double[] value = fit(constrained);
        if (dot(openNormal, openNormal) > 0) {
            List<double[]> frame = new ArrayList<>();
            extend(frame, openNormal);
            IntStream.range(0, dimension).forEach(a -> extend(frame, axis(a)));
            frame.subList(1, dimension).forEach(tangent -> extend(constrained, tangent));
        }
        double[][] free = new double[dimension][];
        Arrays.setAll(
                free,
                a -> constrained.size() == dimension ? new double[dimension] : orthogonalPart(constrained, axis(a)));
        return new Constraint(node, free, value);
    }

    /** The least-squares fit, in the span of some directions, to the faces' prescribed normal velocities. */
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
            DMatrixRMaj coefficients = new DMatrixRMaj(directions.size(), 1);
            CommonOps_DDRM.solve(matrix, values, coefficients);
            IntStream.range(0, directions.size()).forEach(j -> add(value, coefficients.get(j), directions.get(j)));
        }
        return value;
    }

    /** A Gram-Schmidt step, which skips a candidate that lies within the corner angle of the span so far. */
    private static void extend(List<double[]> directions, double[] candidate) {
        double[] rest = orthogonalPart(directions, candidate);
        double length = Math.sqrt(dot(rest, rest));
        if (length > CORNER_SINE * Math.sqrt(dot(candidate, candidate))) {
            directions.add(Arrays.stream(rest).map(entry -> entry / length).toArray());
        }
    }

    private static double[] orthogonalPart(List<double[]> directions, double[] vector) {
        double[] rest = vector.clone();
        directions.forEach(direction -> add(rest, -dot(direction, rest), direction));
        return rest;
    }

    private double[] axis(int axis) {
        double[] unit = new double[dimension];
        unit[axis] = 1;
        return unit;
    }
}
