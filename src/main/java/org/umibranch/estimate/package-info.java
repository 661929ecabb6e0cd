/** From a library's families to named numbers with intervals. No verdicts and no prose. */
package org.umibranch.estimate;
