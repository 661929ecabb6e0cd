/** Commands and options. Wiring only; internal. */
package org.umibranch.cli;
