/** The CSV files: one definition per column, for both the file and the manual. Internal. */
package org.umibranch.report.csv;
