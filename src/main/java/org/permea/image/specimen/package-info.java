/**
 * Finds where the specimen is in a segmented image, and which of its phases looks like pore. Start at {@link
 * org.permea.image.specimen.Survey}, which looks for margins and mantles, and {@link
 * org.permea.image.specimen.CoreFit}, which fits a cylinder inside a round core. Both work on projections of the image
 * along its axes, which one pass through it fills.
 */
package org.permea.image.specimen;
