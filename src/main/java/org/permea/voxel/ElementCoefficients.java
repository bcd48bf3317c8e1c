package org.permea.voxel;

import org.permea.linalg.DictionaryVector;

/**
 * The coefficients of each element in the equations along one axis; 0 for padding. They are exponentially fitted, so
 * that a linear element is nodally exact for σu − u″ = f. With λ = h√σ/2 they run from Stokes flow at λ = 0 to Darcy's
 * law at λ = ∞.
 *
 * @param viscosity 2λ/sinh 2λ
 * @param coupling c = tanh λ/λ, the share of the flux that the nodes' velocity carries
 * @param drag σc, which is lumped at the nodes; empty in Stokes flow
 * @param twelveDelta 12δ with δ = (1 − c)/σ: h² in open pore, and 12k in a tight medium
 */
record ElementCoefficients(
        DictionaryVector viscosity, DictionaryVector coupling, DictionaryVector drag, DictionaryVector twelveDelta) {}
