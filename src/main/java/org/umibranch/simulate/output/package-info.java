/** Writes a simulated library as BAM, FASTQ or tables; internal. */
package org.umibranch.simulate.output;
