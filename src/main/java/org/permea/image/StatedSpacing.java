package org.permea.image;

import org.permea.core.Internal;

/**
 * The voxel spacing that a trusted source states. It may lack a unit, and so give no voxel size, and still show that
 * the voxels are no cubes.
 *
 * @param source where it stands, to follow the word "from": "the FEI tag"
 * @param text as the source has it: "2.5 x 2.5 x 4 um"
 * @param dyOverDx NaN if it is not stated
 * @param dzOverDx NaN if it is not stated
 */
@Internal
public record StatedSpacing(String source, String text, double dyOverDx, double dzOverDx) {}
