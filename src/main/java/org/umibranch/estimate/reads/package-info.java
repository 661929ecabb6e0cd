/** How adapter PCR and sequencing turn strands into reads. Nothing here needs data. */
package org.umibranch.estimate.reads;
