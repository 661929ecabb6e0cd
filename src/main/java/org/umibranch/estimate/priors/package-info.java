/** Every hand-set number that shapes an estimate. The manual's tables are made from these. */
package org.umibranch.estimate.priors;
