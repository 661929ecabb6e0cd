/** A run of many libraries: their saved reports, the comparison between them, and cross-talk. */
package org.umibranch.run;
