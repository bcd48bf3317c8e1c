package org.permea.fem.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.permea.fem.Condition;
import org.permea.fem.Medium;
import org.permea.fem.Problem;
import org.permea.mesh.Mesh;

/** A manufactured solution. Its body force and source follow from its formula, for any σ and ν. */
interface ManufacturedSolution {
    /** The velocity's components, and then the pressure. */
    Jet[] of(Jet x, Jet y, Jet z);

    default Jet[] at(double[] point) {
        Jet[] coordinates = Jet.coordinates(point);
        return of(coordinates[0], coordinates[1], coordinates[2]);
    }

    default ManufacturedSolution plusPressure(double constant) {
        return (x, y, z) -> {
            Jet[] flow = of(x, y, z);
            flow[flow.length - 1] = flow[flow.length - 1].plus(constant);
            return flow;
        };
    }

    default double[] velocity(double[] point) {
        return Arrays.stream(at(point), 0, point.length).mapToDouble(Jet::value).toArray();
    }

    default double pressure(double[] point) {
        return at(point)[point.length].value();
    }

    /** The velocity, its gradient row by row, and the pressure. */
    default double[] state(double[] point) {
        Jet[] flow = at(point);
        int d = point.length;
        double[] state = new double[d + d * d + 1];
        for (int i = 0; i < d; i++) {
            state[i] = flow[i].value();
            for (int a = 0; a < d; a++) {
                state[d + i * d + a] = flow[i].derivative(a);
            }
        }
        state[d + d * d] = flow[d].value();
        return state;
    }

    default Problem problem(Mesh mesh, double sigma, double nu, List<Condition> conditions) {
        int d = mesh.dimension();
        return new Problem(
                mesh,
                Medium.uniform(sigma, nu),
                conditions,
                point -> {
                    Jet[] flow = at(point);
                    double[] force = new double[d];
                    Arrays.setAll(
                            force, a -> sigma * flow[a].value() - nu * flow[a].laplacian() + flow[d].derivative(a));
                    return force;
                },
                point -> {
                    Jet[] flow = at(point);
                    return flow[0].dx() + flow[1].dy() + (d == 3 ? flow[2].dz() : 0);
                },
                Optional.empty());
    }
}
