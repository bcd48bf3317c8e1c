package org.permea.fem.method;

import static org.permea.fem.Term.grad;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.permea.fem.Border;
import org.permea.fem.Condition;
import org.permea.fem.Face;
import org.permea.fem.Form;
import org.permea.fem.Problem;
import org.permea.fem.Space;
import org.permea.mesh.Mesh;

/**
 * Discontinuous Darcy flow with no jump penalty: Brezzi, Hughes, Marini and Masud (29). To the mixed form it adds
 * θ(σu + ∇p − f, δ∇q/σ − v), with δ = 1 for 0 < θ < 1 and δ = −1 for θ < 0. The velocity is coupled to no other
 * cell's, so it is eliminated cell by cell.
 *
 * <p>With a continuous pressure, case (3) of their introduction, the terms on interior faces vanish.
 */
final class DgDarcy {
    static final List<Recipe> RECIPES = List.of(
            recipe("", (problem, s) -> form(problem, s, Space::discontinuous).overFaces(DgDarcy::face)),
            recipe("continuous-pressure", (problem, s) -> form(problem, s, Space::continuous)));

    private DgDarcy() {}

    private static Recipe recipe(String variant, BiFunction<Problem, Settings, Form> form) {
        return new Recipe("dg-darcy", variant, Scope.DARCY, form)
                .discontinuousVelocity()
                .parameter(
                        Recipe.ParameterSpec.of(theta -> theta < 1 && theta != 0, "between 0 and 1, or below 0", 0.3))
                .pressureOrders(order -> Stream.of(order, 1, 2, 3).distinct().toList());
    }

    private static Form form(Problem problem, Settings s, BiFunction<Mesh, Integer, Space> pressureSpace) {
        double theta = s.delta();
        double delta = Math.signum(theta);
        Space velocity = Space.discontinuous(problem.mesh(), s.order());
        Space pressure = pressureSpace.apply(problem.mesh(), s.pressureOrder().orElseThrow());
        return new Form(problem, velocity, pressure)
                .overCells(k -> {
                    k.add(
                            1,
                            k.residual(),
                            k.v().times(1 - theta).plus(grad(k.q()).times(delta * theta / k.sigma())));
                    k.add(-1, k.u(), grad(k.q()));
                    k.add(-1, k.g(), k.q());
                })
                .overBorders(DgDarcy::border);
    }

    private static void face(Face e) {
        e.add(-1, e.jump(e.p()), e.average(e.v()).dot(e.normal()));
        e.add(1, e.average(e.u()).dot(e.normal()), e.jump(e.q()));
    }

    /** A given flux is a source. On an open boundary the pressure jumps to its given value. */
    private static void border(Border e) {
        if (e.condition() instanceof Condition.Velocity given) {
            e.add(1, e.known(given.value()).dot(e.normal()), e.q());
        } else if (e.condition().isOpen()) {
            e.add(
                    -1,
                    e.condition() instanceof Condition.Pressure given
                            ? e.p().minus(e.knownScalar(given.value()))
                            : e.p(),
                    e.v().dot(e.normal()));
            e.add(1, e.u().dot(e.normal()), e.q());
        }
    }
}
