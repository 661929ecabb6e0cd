/**
 * Histograms, per-UMI tables and BED files, however they were saved. Internal: public only for the
 * other input packages.
 */
package org.umibranch.input.tables;
