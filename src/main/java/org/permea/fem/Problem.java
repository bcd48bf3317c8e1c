package org.permea.fem;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.mesh.Mesh;
import org.permea.mesh.Split;

/**
 * The generalised Stokes (Brinkman) problem σu − νΔu + ∇p = f and ∇·u = g on a mesh: Stokes flow at σ = 0, Darcy flow
 * at ν = 0, Brinkman flow between.
 *
 * @param conditions by the boundary's tag
 * @param convection the form of (u·∇)u on the left, for Navier-Stokes flow
 */
public record Problem(
        Mesh mesh,
        Medium medium,
        List<Condition> conditions,
        UnaryOperator<double[]> force,
        ToDoubleFunction<double[]> source,
        Optional<Convection> convection) {
    /** Rejects coefficients that give no equation, and a boundary with no condition. */
    public Problem {
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double sigma = medium.sigma().applyAsDouble(cell);
            double nu = medium.nu().applyAsDouble(cell);
            if (!(sigma >= 0 && nu >= 0 && sigma + nu > 0 && Double.isFinite(sigma + nu))) {
                throw new InputException("Cell " + cell + " has sigma " + sigma + " and viscosity " + nu
                        + ". Both must be finite and not negative, and one must be above 0.");
            }
        }
        int highest = mesh.boundarySides().map(mesh::tag).max().orElse(-1);
        if (highest >= conditions.size()) {
            throw new InputException("The boundary with the tag " + highest + " has no condition. Give it one.");
        }
    }

    /** A problem with no body force and no source. */
    public static Problem of(Mesh mesh, Medium medium, List<Condition> conditions) {
        return new Problem(mesh, medium, conditions, x -> new double[x.length], x -> 0, Optional.empty());
    }

    public Problem with(Convection form) {
        return new Problem(mesh, medium, conditions, force, source, Optional.of(form));
    }

    /** The same problem on a refined mesh. */
    public Problem on(Split split) {

        Medium inherited = new Medium(cell -> sigma(split.macroCellOf(cell)), cell -> nu(split.macroCellOf(cell)));
        return new Problem(split.mesh(), inherited, conditions, force, source, convection);
    }

    public double sigma(int cell) {
        return medium.sigma().applyAsDouble(cell);
    }

    public double nu(int cell) {
        return medium.nu().applyAsDouble(cell);
    }

    public IntStream cells() {
        return IntStream.range(0, mesh.cells());
    }

    Scales scales(int cell) {
        return new Scales(mesh.diameter(mesh.corners(cell)), sigma(cell), nu(cell));
    }

    Condition condition(int side) {
        return conditions.get(mesh.tag(side));
    }
}
