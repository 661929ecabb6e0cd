package org.umibranch.model;

/**
 * The chance that each kind of strand is copied in one cycle.
 *
 * @param childlessT2 for a T2 that has no daughter yet, and so no cluster
 */
record Chances(
    double sense,
    double antisense,
    double t1,
    double childlessT2,
    double t2,
    double t3,
    double t4) {

  static Chances of(Rates rates, Template template) {
    return new Chances(
        template.senseRate(rates),
        template.antisenseRate(rates),
        rates.r3(),
        rates.r4(),
        rates.r4(),
        rates.r(),
        rates.r());
  }
}
