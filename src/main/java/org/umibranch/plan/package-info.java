/** Forecasts of a library that is not yet made, from the models that judge one. No I/O. */
package org.umibranch.plan;
