/**
 * SAM, BAM and CRAM files, and the filters on their records. Internal: public only for the other
 * input packages.
 */
package org.umibranch.input.sam;
