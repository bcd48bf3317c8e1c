package org.permea.fem;

import java.util.List;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.permea.mesh.Meshes;

/** Estimates the memory of a solve, by assembling the same method on a mesh of a few cells. */
public final class Footprint {
    /** The fewest cells along an axis of a periodic mesh, which has no boundary to distort the counts. */
    private static final int DIVISIONS = 3;
    /**
     * A non-zero is stored in the accumulator, in the matrix, and in the preconditioner's products and coarse levels.
     */
    private static final double BYTES_PER_ENTRY = 50;
    /** The Krylov vectors of GMRES, and each row's arrays in the accumulator. */
    private static final double BYTES_PER_UNKNOWN = 600;

    private Footprint() {}

    /** The bytes per cell of a large mesh with these coefficients. Rejects a flow that the method rejects. */
    public static double bytesPerCell(Method method, CellType type, double sigma, double nu) {
        Mesh mesh = shearedTorus(type);
        Form form = method.form(Problem.of(mesh, Medium.uniform(sigma, nu), List.of()));
        try (Workers workers = new Workers(1, Progress.NONE)) {
            Discretisation discretisation = new Discretisation(form, workers, Progress.NONE);
            return (BYTES_PER_ENTRY * discretisation.entries()
                            + BYTES_PER_UNKNOWN
                                    * discretisation.equations().system().size())
                    / mesh.cells();
        }
    }

    /** The mesh is sheared, since with right angles many entries would vanish and not be stored. */
    private static Mesh shearedTorus(CellType type) {
        Mesh box = Meshes.unitBox(type, DIVISIONS);
        int dimension = type.dimension();
        double[] coordinates = new double[box.vertices() * dimension];
        int[] periodicIds = new int[box.vertices()];
        for (int vertex = 0; vertex < periodicIds.length; vertex++) {
            double[] point = box.point(vertex);
            for (int a = 0; a < dimension; a++) {
                coordinates[vertex * dimension + a] = point[a] - (0.13 + 0.06 * a) * point[(a + 1) % dimension];
                periodicIds[vertex] =
                        DIVISIONS * periodicIds[vertex] + (int) Math.round(DIVISIONS * point[a]) % DIVISIONS;
            }
        }
        return new Mesh(type, coordinates, box.allCorners(), periodicIds);
    }
}
