package org.permea.fem;

import java.util.List;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.permea.mesh.Meshes;

/** Foretells the memory of a solve, from the equations of the same method on a mesh of a few cells. */
public final class Footprint {
    /** The fewest that a periodic mesh may have along an axis. It has no boundary to distort the counts. */
    private static final int DIVISIONS = 3;
    /** An entry is held in the sums, then in the matrix, and in the preconditioner's products and coarse levels. */
    private static final double BYTES_PER_ENTRY = 50;
    /** The vectors of GMRES, and each row's own arrays in the sums. */
    private static final double BYTES_PER_UNKNOWN = 600;

    private Footprint() {}

    /** For each cell of a large mesh, whose medium is like this. Refuses what the method refuses. */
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

    /** With right angles, many entries would be 0 and take no place. */
    private static Mesh shearedTorus(CellType type) {
        Mesh box = Meshes.unitBox(type, DIVISIONS);
        int dimension = type.dimension();
        double[] coordinates = new double[box.vertices() * dimension];
        int[] twins = new int[box.vertices()];
        for (int vertex = 0; vertex < twins.length; vertex++) {
            double[] point = box.point(vertex);
            for (int a = 0; a < dimension; a++) {
                coordinates[vertex * dimension + a] = point[a] - (0.13 + 0.06 * a) * point[(a + 1) % dimension];
                twins[vertex] = DIVISIONS * twins[vertex] + (int) Math.round(DIVISIONS * point[a]) % DIVISIONS;
            }
        }
        return new Mesh(type, coordinates, box.allCorners(), twins);
    }
}
