/** FASTQ files, and their mates. Internal: public only for the other input packages. */
package org.umibranch.input.fastq;
