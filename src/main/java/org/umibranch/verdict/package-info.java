/** Turns figures into findings and a message. Internal. */
package org.umibranch.verdict;
