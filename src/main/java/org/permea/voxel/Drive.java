package org.permea.voxel;

import org.permea.linalg.Reals;

/**
 * What one solve starts from.
 *
 * @param pressure the initial guess, which the solve overwrites with its own pressure
 */
record Drive(BodyForce force, Reals pressure) {}
