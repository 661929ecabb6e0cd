package org.umibranch.estimate.histogram;

/**
 * What a fit says of the steps after barcoding. Depth and efficiency are NaN under direct
 * observation.
 *
 * @param depth mean reads per strand
 * @param firstLateShare late UMIs of the first adapter cycle per cluster; they look like clusters
 *     of one strand that missed that cycle
 */
public record ReadFigures(double depth, double adapterEfficiency, double firstLateShare) {}
