/**
 * Studies that solve boxes of a scan one by one: upscaling from blocks ({@link org.permea.study.parts.BlockMap}) and
 * the representative elementary volume ({@link org.permea.study.parts.SizeSeries}). Start at {@link
 * org.permea.study.parts.PartSolver}, which solves one box.
 */
package org.permea.study.parts;
