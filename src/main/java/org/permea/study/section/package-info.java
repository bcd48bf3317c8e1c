/**
 * Estimates a 3D permeability from 2D sections, such as micrographs. docs/sections.md has the method and its accuracy.
 *
 * <p>Start at {@link org.permea.study.section.SectionStudy}. Its {@link org.permea.study.section.Estimate} combines
 * three estimators: Kozeny-Carman, a regression on the section's {@code PoissonFlow} and {@code PoreShape}, and the
 * permeability of a {@link org.permea.study.section.Reconstruction}.
 */
package org.permea.study.section;
