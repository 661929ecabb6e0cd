/** What to do with each library of a run, from all that its report and the run show. */
package org.umibranch.decide;
