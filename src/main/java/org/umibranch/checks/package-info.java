/**
 * The checks on reading: whether the UMI, the files and the targets were understood. {@code input}
 * takes the measurements, and {@code verdict} asks {@link org.umibranch.checks.ReadingFindings}
 * what they mean.
 */
package org.umibranch.checks;
