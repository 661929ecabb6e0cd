package org.umibranch.molecules;

import org.umibranch.fit.Interval;

/**
 * What the fit says of a target whose clusters could be counted.
 *
 * @param clusters only its relative width is used
 * @param multiStrandShare after transfer; unknown if the shares could not be recovered
 * @param weakBarcoding whether the rates or the transfer may be lower than stated, so that a
 *     molecule may have as little as one cluster
 */
record CountedClusters(
    Coverage coverage, Interval clusters, Interval multiStrandShare, boolean weakBarcoding) {}
