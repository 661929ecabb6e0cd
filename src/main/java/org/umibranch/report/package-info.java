/** Result rows, CSV files, the HTML page and MultiQC content. Internal. */
package org.umibranch.report;
