/** Read starts grouped into targets. Internal: public only for the other input packages. */
package org.umibranch.input.targets;
