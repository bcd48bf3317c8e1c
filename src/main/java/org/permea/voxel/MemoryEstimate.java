package org.permea.voxel;

import org.permea.image.Connectivity;
import org.permea.linalg.Precision;

/** Estimates the peak memory of a solve from its pores alone. The peak is while MINRES holds its six vectors. */
final class MemoryEstimate {
    private static final int VECTORS = 6;
    /** For each node of a network: its row, its aggregate, and its share of the overflow links. */
    private static final double PER_NETWORK_NODE = 15;
    /** The numbers that a cycle holds for each node of a coarse level. */
    private static final double PER_COARSE_NODE = 5;
    /** Bytes per node for positions and work space during the set-up, which is the peak where the vectors are few. */
    private static final double SET_UP = 45;
    /** The same more where voxels have permeabilities: the elements around each vertex, and their coefficients. */
    private static final double POROUS_SET_UP = 70;
    /** The garbage collector needs some free heap. */
    private static final double HEADROOM = 1.05;

    private MemoryEstimate() {}

    /**
     * @param axes how many axes are driven
     * @param withFields whether their fields are kept
     */
    static double bytes(FlowProblem problem, Precision precision, int axes, boolean withFields) {
        int dimensions = problem.dimensions();
        double voxels = problem.pores().count();
        double elements = voxels * Math.pow(problem.refine(), dimensions);
        double perLine = Math.pow(problem.refine(), dimensions - 1);
        double faces = elements + problem.pores().runs() * perLine;
        // A line of voxels has one vertex more than it has voxels, and with no-slip ends one fewer.
        double lines = Connectivity.lines(problem.pores()) * perLine;
        double pressures = elements + 0.9 * lines;
        int components = problem.components();
        double velocities =
                components == 0 ? 0 : Math.max(0, elements - (problem.walls() == Walls.SMOOTH ? 0.2 : 0.8) * lines);
        int sets = problem.drag().isIsotropic() ? 1 : dimensions;
        double unknowns = pressures + components * velocities;
        double coarse = coarseShare(dimensions);
        double networks = (pressures + sets * velocities) * (PER_NETWORK_NODE * (1 + coarse) + precision.bytes());
        double cycles = unknowns * precision.bytes() * coarse * PER_COARSE_NODE;
        double vectors = unknowns * precision.bytes() * (axes == 1 ? VECTORS : VECTORS + axes)
                - StokesSolve.shortFields(problem, precision) * velocities * 2 * Short.BYTES;
        // The corners of each face, and the velocity of each vertex; a split pressure has corners of its own.
        double grid =
                Integer.BYTES * (faces * (problem.hasPermeabilities() ? 2 : 1) + (components == 0 ? 0 : pressures));
        double coefficients = problem.drag().isNone()
                ? 2 * faces + velocities + pressures
                : Float.BYTES * (sets * (faces * (components == 0 ? 1 : 4) + velocities) + pressures);
        double fields = withFields
                ? voxels * Float.BYTES * (dimensions + (problem.shearRegion().isPresent() ? 2 : 1)) * axes
                : 0;
        double setUp = pressures * (SET_UP + (problem.hasPermeabilities() ? POROUS_SET_UP : 0));
        return HEADROOM * (grid + coefficients + Math.max(networks + cycles + vectors + fields, setUp));
    }

    /** The same for conduction, which has one unknown for each cell. */
    static double bytes(ConductionProblem problem, Precision precision, int axes, boolean withFields) {
        int dimensions = problem.dimensions();
        double coarse = coarseShare(dimensions);
        double network = Float.BYTES * dimensions + PER_NETWORK_NODE * (1 + coarse);
        // Beside its vectors, MINRES has the diagonal and the ground of the matrix.
        double vectors = precision.bytes() * (VECTORS + 2 + axes - 1 + coarse * PER_COARSE_NODE);
        double fields = withFields ? Float.BYTES * (dimensions + 1) * axes : 0;
        return HEADROOM * problem.cells() * (network + Math.max(vectors + fields, SET_UP));
    }

    /** The nodes of all coarse levels over those of the finest. */
    private static double coarseShare(int dimensions) {
        return dimensions == 3 ? 0.2 : 0.4;
    }
}
