/** Which files make which library: from a sample sheet, or from the files' own sample names. */
package org.umibranch.sheet;
