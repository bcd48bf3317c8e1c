/**
 * The finite element core: reference elements, spaces, quadrature, weak forms, assembly and solvers for the generalised
 * Stokes problem on unstructured meshes.
 *
 * <p>Start with {@link org.permea.fem.Problem} (the equations and boundary conditions) and {@link
 * org.permea.fem.Galerkin} (a weak form as it is written). {@link org.permea.fem.Solver} then runs {@code Assembly},
 * static condensation ({@code Discretisation}), {@code DirichletConstraints} and {@code LinearSolve}, and returns a
 * {@link org.permea.fem.Flow}.
 */
package org.permea.fem;
