package org.umibranch.molecules;

import org.umibranch.fit.Interval;

/**
 * What the fit says of a target's clusters after transfer.
 *
 * @param transferred with those that got no read
 * @param multiStrandShare unknown where it says nothing of the rates
 */
public record CountedClusters(Interval transferred, Interval multiStrandShare) {}
