/**
 * The one path from a scan to a checked sample, for every command and host. Start at {@link
 * org.permea.sample.SegmentedImage}: it takes the {@link org.permea.sample.SampleRegion} that is the specimen, decides
 * which values are pore, and gives a {@link org.permea.sample.CheckedSample} with the reasons to doubt it. The options
 * are serialisable records, so that a job on another machine takes the same path.
 */
package org.permea.sample;
