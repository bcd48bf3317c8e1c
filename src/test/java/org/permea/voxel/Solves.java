package org.permea.voxel;

import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Connectivity;
import org.permea.image.Mask;

/** Short ways to state and solve a problem. */
final class Solves {
    static final VoxelSolver DEFAULT = new VoxelSolver(1e-3, 1000, 2);
    static final VoxelSolver TIGHT = new VoxelSolver(1e-9, 1000, 2);

    private Solves() {}

    static FlowProblem problem(Mask pores, Axis axis, Boundary boundary, Walls walls) {
        return new FlowProblem(new Connectivity(pores).spanning(axis), 1, 1, axis, boundary, walls, 1);
    }

    static FlowProblem alongX(Mask pores, Boundary boundary) {
        return problem(pores, Axis.X, boundary, Walls.SMOOTH);
    }

    static FlowProblem stretched(FlowProblem p, double aspectY, double aspectZ) {
        return new FlowProblem(p.pores(), aspectY, aspectZ, p.axis(), p.boundary(), p.walls(), p.refine());
    }

    static FlowProblem refined(FlowProblem p, int refine) {
        return new FlowProblem(p.pores(), p.aspectY(), p.aspectZ(), p.axis(), p.boundary(), p.walls(), refine);
    }

    static double k(VoxelSolver solver, FlowProblem problem) {
        return solver.solve(problem, false, Progress.NONE).kVoxel2();
    }

    static double k(FlowProblem problem) {
        return k(TIGHT, problem);
    }

    static double mean(RandomAccessibleInterval<FloatType> image) {
        double sum = 0;
        for (FloatType value : Views.flatIterable(image)) {
            sum += value.get();
        }
        return sum / Views.flatIterable(image).size();
    }
}
