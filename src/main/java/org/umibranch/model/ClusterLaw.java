package org.umibranch.model;

/** The law of C_t, the number of clusters that one copy leaves. */
public final class ClusterLaw {
  private ClusterLaw() {}

  /**
   * Goes back from the last cycle. Each variable is the law of the clusters that one strand and its
   * descendants found: what it founds later, plus what a daughter made now does.
   */
  public static CountLaw of(Barcoding barcoding, Rates rates) {
    Chances chance = Chances.of(rates, barcoding.template());
    CountLaw none = CountLaw.certain(0);
    CountLaw one = CountLaw.certain(1);
    if (barcoding.umis() == Umis.ATTACHED) {
      return one.withChance(chance.sense()).plus(one.withChance(chance.antisense()));
    }
    // A T4 belongs to its parent's cluster, unless it has a second UMI of its own.
    boolean paired = barcoding.umis() == Umis.BOTH_PRIMERS;
    CountLaw t2WithDaughters = paired ? none : one;
    CountLaw t4 = paired ? one : none;
    CountLaw t3 = one;
    CountLaw t1 = none;
    CountLaw childlessT2 = none;
    CountLaw copy = none;
    for (int cycle = barcoding.cycles(); cycle > 0; cycle--) {
      copy =
          copy.plus(t1.withChance(chance.sense()).plus(childlessT2.withChance(chance.antisense())));
      t1 = t1.plus(t3.withChance(chance.t1()));
      childlessT2 = t2WithDaughters.plus(t4).withChance(chance.childlessT2(), childlessT2);
      t2WithDaughters = t2WithDaughters.plus(t4.withChance(chance.t2()));
      CountLaw earlierT4 = t4.plus(t3.withChance(chance.t4()));
      t3 = t3.plus(t4.withChance(chance.t3()));
      t4 = earlierT4;
    }
    return copy;
  }
}
