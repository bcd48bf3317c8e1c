package org.permea.image;

import java.util.List;

/**
 * Voxels whose pores the image does not resolve, together with any open ones.
 *
 * @param phases the parts that the flow through them is reported for; none for a map of one material
 * @param phaseOf for each voxel that has a permeability, its place in that list
 */
public record PorousMedium(Permeabilities permeabilities, List<String> phases, byte[] phaseOf) {
    /** The fraction of the image that each phase takes. */
    public double[] fractions() {
        double[] fractions = new double[phases.size()];
        for (byte phase : phaseOf) {
            fractions[phase]++;
        }
        for (int phase = 0; phase < fractions.length; phase++) {
            fractions[phase] /= permeabilities.voxels().shape().voxels();
        }
        return fractions;
    }
}
