/**
 * Uncorrected UMI counts by read start, and the file that holds them. Internal: public only for the
 * other input packages.
 */
package org.umibranch.input.counts;
