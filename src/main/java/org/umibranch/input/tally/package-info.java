/**
 * Counts the UMIs of records by their starts, whatever their format. Internal: public only for the
 * other input packages.
 */
package org.umibranch.input.tally;
