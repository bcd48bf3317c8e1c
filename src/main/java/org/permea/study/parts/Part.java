package org.permea.study.parts;

import java.io.Serializable;

/**
 * What is found of one box of a scan. Each array has an entry for each axis that was asked for.
 *
 * @param k in dx²; infinite if the box has no solid to resist a flow
 * @param connected the share of the box that is pore on a path along the axis
 * @param narrow the share of the dissipation in narrow throats
 */
public record Part(double porosity, double[] k, double[] connected, double[] narrow, int[] iterations)
        implements Serializable {}
