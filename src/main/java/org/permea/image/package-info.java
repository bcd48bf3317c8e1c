/**
 * Images as data: scans, binary masks, segmentation, permeability maps, connectivity, morphology and generated media.
 * Start at {@link org.permea.image.Scan}, the input as it is stored, then {@link org.permea.image.Mask}, its pores, and
 * {@link org.permea.image.Sample}, which is what a solver takes.
 */
package org.permea.image;
