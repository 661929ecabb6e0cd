/** A library's options, defined once for the command line, the sample sheet and the pipelines. */
package org.umibranch.options;
