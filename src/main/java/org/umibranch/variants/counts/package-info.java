/** The counts of consensus families that a lab's pipeline wrote, as a table of bases or a VCF. */
package org.umibranch.variants.counts;
