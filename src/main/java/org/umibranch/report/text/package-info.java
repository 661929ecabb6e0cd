/** Figures and words as people read them, on the terminal and on the pages. Internal. */
package org.umibranch.report.text;
