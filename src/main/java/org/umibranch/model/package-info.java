/** Sagitov and Ståhlberg's branching process for barcoding PCR. No I/O. */
package org.umibranch.model;
