/** Runs independent jobs side by side, with results that do not depend on the threads. */
package org.umibranch.parallel;
