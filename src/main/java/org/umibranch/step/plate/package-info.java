/** The job of {@code run}: every library of a plate, and then the plate as a whole. */
package org.umibranch.step.plate;
