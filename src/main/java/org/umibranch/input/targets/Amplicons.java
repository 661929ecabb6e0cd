package org.umibranch.input.targets;

import java.util.Optional;
import org.umibranch.input.counts.StartTables;
import org.umibranch.input.tables.TargetFile;

/**
 * What is known of a library's amplicons beside its starts.
 *
 * @param mayBeShort whether inserts as short as primer dimers are amplicons
 * @param umis the UMIs at each start; empty if the input has only names for its families
 */
public record Amplicons(
    Optional<TargetFile> list, boolean mayBeShort, Optional<StartTables> umis) {}
