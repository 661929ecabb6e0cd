/** Reports read back from their files, to be set side by side. Internal. */
package org.umibranch.report.run;
