/** From fitted cluster counts to shares, rates, copies and a test. Internal. */
package org.umibranch.estimate.clusters;
