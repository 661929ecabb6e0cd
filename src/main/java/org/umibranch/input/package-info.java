/** Turns files into UMI counts or ready histograms, and filters records. */
package org.umibranch.input;
