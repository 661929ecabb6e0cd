/**
 * BAM, SAM, CRAM and FASTQ records: their filters, UMIs and starts. Internal: public only for the
 * other input packages.
 */
package org.umibranch.input.reads;
