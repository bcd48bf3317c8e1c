/**
 * Segments real micrographs. Start at {@link org.permea.image.segment.Annotations}, which finds frames, data bars and
 * scale bars, and {@link org.permea.image.segment.NearlyGrey}, which tells whether colour says anything.
 */
package org.permea.image.segment;
