/** From a fitted target's clusters to the input molecules behind them. No I/O. */
package org.umibranch.molecules;
