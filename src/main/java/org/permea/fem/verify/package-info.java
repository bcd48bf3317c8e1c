/**
 * Verification of the finite element methods: manufactured solutions, the cylinder benchmark and convergence studies.
 *
 * <p>Start with {@link org.permea.fem.verify.Study}, which solves a {@link org.permea.fem.verify.Case} on a series of
 * meshes and returns the errors and their orders as a {@link org.permea.fem.verify.Convergence}.
 */
package org.permea.fem.verify;
