/** Finds the libraries that stand apart from others of their protocol. It changes no verdict. */
package org.umibranch.run.compare;
