/** UMI counts, record fates, UMI error correction and family-size histograms. */
package org.umibranch.family;
