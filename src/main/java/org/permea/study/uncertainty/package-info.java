/**
 * The error budget of a permeability: a 90 % interval for the image's resolution, the sensitivities to the walls, the
 * porosity and the threshold, and the Reynolds number of the fields. docs/accuracy.md has the method and its
 * calibration.
 *
 * <p>Start at {@link org.permea.study.uncertainty.ErrorBudgetStudy}. {@code ResolutionStudy} solves the sample again at
 * {@code HalfResolution}, and {@code ResolutionModel} turns the change into an interval.
 */
package org.permea.study.uncertainty;
