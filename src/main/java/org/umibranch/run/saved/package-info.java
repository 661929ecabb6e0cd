/** Reads back the reports of libraries and the tables of earlier runs. */
package org.umibranch.run.saved;
