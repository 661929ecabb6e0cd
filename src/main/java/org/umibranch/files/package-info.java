/** File handling shared by all that read or write: errors, all-or-nothing output, safe cells. */
package org.umibranch.files;
