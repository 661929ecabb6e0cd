/** Fits one target's family sizes, through the read model or directly. Internal. */
package org.umibranch.estimate.histogram;
