package org.umibranch.simulate;

import java.util.Optional;
import org.umibranch.family.FamilySizes;

/**
 * One simulated target: what a sequencer shows, and the truth behind it.
 *
 * @param sizes reads per UMI
 * @param clusters C_t(m) at index m - 1, when barcoding ends
 * @param transferred the same after transfer, without the clusters that lost every strand
 * @param origins present if the copies were followed
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are the caller's own, and never compared.
public record SimulatedTarget(
    FamilySizes sizes, long[] clusters, long[] transferred, Optional<Origins> origins) {}
