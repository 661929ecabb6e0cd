/** From an estimate and the thresholds to findings and a verdict. Nothing is fitted here. */
package org.umibranch.verdict;
