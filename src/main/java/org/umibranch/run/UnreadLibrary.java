package org.umibranch.run;

/**
 * A library of the run that has no report.
 *
 * @param problem why, in one line
 */
public record UnreadLibrary(String sample, String problem) {}
