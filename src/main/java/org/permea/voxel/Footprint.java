package org.permea.voxel;

import org.permea.image.Connectivity;

/**
 * Foretells the memory of a solve from its pores alone. It is at its greatest when the solution is checked: MINRES then
 * holds six vectors, and the check one more.
 */
final class Footprint {
    /** Seven vectors, a residual of the multigrid, and its coarse levels' share of one. */
    private static final double PER_UNKNOWN = 66;
    /** For each node of a multigrid: its row sum, its aggregate, and its share of the coarse matrices. */
    private static final double PER_MULTIGRID_NODE = 26;
    /** A position and a diagonal, and for a pressure its mass. */
    private static final double PER_VELOCITY_NODE = 16;

    private static final double PER_PRESSURE_NODE = 24;
    /** In Darcy flow the vectors are few, and the set-up of the multigrid needs this much more than they do. */
    private static final double PER_DARCY_NODE = 45;
    /** The corners of one field. */
    private static final double PER_SECTION = 16;

    /** A collector cannot fill its heap. */
    private static final double HEADROOM = 1.1;

    private Footprint() {}

    /** Takes the number of axes that are driven, and whether their fields are kept. */
    static double bytes(FlowProblem problem, int axes, boolean withFields) {
        int dimensions = problem.dimensions();
        double voxels = problem.pores().count();
        double elements = voxels * Math.pow(problem.refine(), dimensions);
        double perLine = Math.pow(problem.refine(), dimensions - 1);
        double sections = elements + problem.pores().runs() * perLine;
        // A line of voxels has one vertex more than it has voxels, and with pinned ends one fewer.
        double lines = Connectivity.lines(problem.pores()) * perLine;
        double pressures = elements + 0.9 * lines;
        double velocities = Math.max(0, elements - (problem.walls() == Walls.SMOOTH ? 0.2 : 0.8) * lines);
        int components = problem.components();
        int multigrids = problem.periodic() ? 1 : problem.boundary() == Boundary.SEALED ? 2 : dimensions;
        int kinds = problem.drag().isIsotropic() ? 1 : dimensions;
        double coefficients = problem.drag().isNone() ? 2 : 1 + kinds * (components == 0 ? 2 : 5);
        double unknowns = pressures + components * velocities;
        // Each multigrid of a velocity sorts its nodes into the blocks of the whole grid, which counts if pores are
        // few.
        double blocks = problem.pores().shape().voxels() * Math.pow(problem.refine() / 3.0, dimensions);
        double sorting = 2 * Integer.BYTES * blocks * (components == 0 ? 1 : multigrids);
        double vectors = unknowns * (PER_UNKNOWN + Double.BYTES * (axes - 1));
        double ofPressure = pressures * (PER_PRESSURE_NODE + PER_MULTIGRID_NODE)
                + sections * (PER_SECTION + Float.BYTES * coefficients);
        double ofVelocity = sections * PER_SECTION
                + velocities * (PER_VELOCITY_NODE + PER_MULTIGRID_NODE * Math.max(multigrids, kinds));
        double fields = withFields ? voxels * Float.BYTES * (dimensions + 1) * axes : 0;
        return HEADROOM
                * (Math.max(sorting, vectors)
                        + ofPressure
                        + (components == 0 ? pressures * PER_DARCY_NODE : ofVelocity)
                        + fields);
    }
}
