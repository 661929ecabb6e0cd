package org.umibranch.run.crosstalk;

/**
 * A consensus family that is more likely another library's than not.
 *
 * @param source the place in the run of the likeliest such library
 * @param probability that it is foreign, from whichever source
 */
public record ForeignFamily(
    String target, String umi, int reads, int source, int sourceReads, double probability) {}
