/**
 * The read model, its fits, the rate profile and the verdict. A figure that the data cannot tell is
 * NaN.
 */
package org.umibranch.fit;
