package org.umibranch.input.tally;

import java.nio.file.Path;
import java.util.Optional;
import org.umibranch.input.umi.UmiOptions;

/**
 * How to decode, filter and count the records of a file of reads.
 *
 * @param byHtsjdk whether htsjdk decodes BAM and FASTQ too
 */
public record RecordOptions(
    UmiOptions umis,
    int minMapq,
    Optional<Path> reference,
    Optional<String> sample,
    boolean byHtsjdk) {}
