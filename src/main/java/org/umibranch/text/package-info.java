/** Numbers and text as people read them, for messages, the terminal and the pages alike. */
package org.umibranch.text;
