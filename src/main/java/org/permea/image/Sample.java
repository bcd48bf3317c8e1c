package org.permea.image;

import java.util.Optional;
import org.permea.core.VoxelSize;

/**
 * A pore space with its calibration.
 *
 * @param box where it lies in the image that it came from
 */
public record Sample(Mask pores, Optional<VoxelSize> voxelSize, Box box) {}
