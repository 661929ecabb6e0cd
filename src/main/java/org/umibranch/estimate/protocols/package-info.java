/** The protocols that a library is compared with, and what the data say of each. */
package org.umibranch.estimate.protocols;
