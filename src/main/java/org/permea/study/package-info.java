/**
 * Finds the permeability of a sample or of a mesh, and gives its fields in physical units. It chooses the pores that
 * percolate, sets up the solver and checks the result. Start at {@link org.permea.study.PermeabilityStudy}, or for a
 * given mesh at {@link org.permea.study.MeshStudy}.
 */
package org.permea.study;
