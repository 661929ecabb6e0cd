/** Finds the families that got from one library into another, by the UMIs that they share. */
package org.umibranch.run.crosstalk;
