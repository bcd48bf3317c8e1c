/**
 * Segments real micrographs. Start at {@link org.permea.image.segment.Annotations}, which finds frames, data bars and
 * scale bars, and {@link org.permea.image.segment.Dye}, which finds the pores of a thin section by their colour.
 */
package org.permea.image.segment;
