package org.permea.fem;

import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.SparseMatrix;

/**
 * The mass matrices and the integrals of the basis functions, for the preconditioner and the pressure's mean.
 *
 * @param velocity the mass matrix of one component of a continuous velocity; empty if there is none
 * @param pressure the pressure's mass matrix, with the weight 1/(ν + σh²)
 * @param pressureVolumes the integral of each pressure basis function
 * @param bubbleVolumes that of each of its bubbles, if it has any
 */
record MassMatrices(SparseMatrix velocity, SparseMatrix pressure, double[] pressureVolumes, double[] bubbleVolumes) {
    static MassMatrices of(Form form, Workers workers) {
        DofLayout fields = form.fields();
        boolean continuous = fields.pressure() > 0;
        Form masses = new Form(
                        form.problem,
                        fields.space(continuous ? 0 : fields.uncondensed()),
                        fields.space(fields.pressure()))
                .overCells(k -> {
                    double h = k.scales().h();
                    k.add(continuous ? 1 : 0, k.u().component(0), k.v().component(0));
                    k.add(1 / (k.nu() + k.sigma() * h * h), k.p(), k.q());
                    k.add(-1, Term.of(k.dimension(), 1, only -> Summand.known(1, null)), k.q());
                });
        if (fields.hasPressureBubbles()) {
            masses.withBubblesInBoth(fields.space(fields.count() - 1));
        }
        BlockSystem system = Assembly.of(masses, masses.fields().zeros(), workers, Progress.NONE);
        int p = fields.pressure();
        return new MassMatrices(
                continuous ? system.blocks()[0][0] : SparseMatrix.zero(0, 0),
                system.blocks()[p][p],
                system.load()[p],
                fields.hasPressureBubbles() ? system.load()[system.fields() - 1] : new double[0]);
    }
}
