package org.permea.study;

import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.fem.Problem;
import org.permea.fem.method.Methods;
import org.permea.fem.method.Recipe;
import org.permea.mesh.Mesh;

/**
 * Rejects a continuous velocity where the permeability jumps. The tangential Darcy velocity jumps with it, and a
 * continuous one gives layers side by side their harmonic mean in place of the arithmetic one.
 */
final class PermeabilityJumps {
    /** For two layers of this ratio, those two means are 4 % apart. */
    private static final double MAX_RATIO = 1.5;

    /** σh²/ν above which the Brinkman layer at a jump is under a tenth of a cell, so that the flow is Darcy's. */
    private static final double UNRESOLVED_LAYER = 100;

    private PermeabilityJumps() {}

    /**
     * Brinkman flow is rejected only in a map. Phases have few interfaces, and open pores beside them need the viscous
     * term; there the estimate of the discretisation error gives a warning.
     */
    static void reject(Problem problem, boolean isMap, Recipe recipe) {
        boolean viscous = problem.nu(0) > 0;
        double ratio = viscous && !isMap ? 1 : largestRatio(problem);
        if (ratio > MAX_RATIO) {
            String method = Methods.withDiscontinuousVelocity();
            throw new InputException("The permeability jumps by a factor of up to " + Numbers.format(ratio, 3)
                    + " between neighbouring cells. The velocity of " + recipe + " is continuous and cannot jump with"
                    + " it, so k would be far off. "
                    + (viscous
                            ? "Use the method voxel, or the model darcy with the method " + method + "."
                            : "Use the method " + method + "."));
        }
    }

    private static double largestRatio(Problem problem) {
        Mesh mesh = problem.mesh();
        double largest = 1;
        for (int side = 0; side < mesh.sides(); side++) {
            if (mesh.across(side) >= 0) {
                int cell = mesh.cellOf(side);
                double ratio = problem.sigma(mesh.cellOf(mesh.across(side))) / problem.sigma(cell);
                largest = ratio > largest && isDarcyLike(problem, cell) ? ratio : largest;
            }
        }
        return largest;
    }

    private static boolean isDarcyLike(Problem problem, int cell) {
        double h = problem.mesh().diameter(problem.mesh().corners(cell));
        return problem.sigma(cell) * h * h > UNRESOLVED_LAYER * problem.nu(cell);
    }
}
