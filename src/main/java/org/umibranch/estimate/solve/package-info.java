/** Small dense optimisation under linear constraints, which Commons Math lacks. Internal. */
package org.umibranch.estimate.solve;
