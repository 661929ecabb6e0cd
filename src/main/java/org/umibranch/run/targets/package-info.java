/** Tells which targets of a run's libraries are the same amplicon. */
package org.umibranch.run.targets;
