/**
 * From a library's families to named numbers with intervals, by docs/evidence/method.md. No
 * verdicts and no prose.
 *
 * <p>Start at {@link org.umibranch.estimate.Estimator}. For each target, {@code histogram} fits the
 * model of {@code reads} along the paths of {@code protocols}, with the optimiser of {@code solve}.
 * Then {@code clusters} turns that fit into shares and rates. The priors are in {@link
 * org.umibranch.constants.Prior}.
 */
package org.umibranch.estimate;
