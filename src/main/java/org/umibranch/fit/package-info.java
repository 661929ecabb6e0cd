/** The settings of a fit, and its results. A figure that the data cannot tell is NaN. */
package org.umibranch.fit;
