/** Synthetic libraries with known truth. Shares no code with the likelihood; internal. */
package org.umibranch.simulate;
