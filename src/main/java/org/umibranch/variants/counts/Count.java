package org.umibranch.variants.counts;

/** The consensus families at a site, and those of them that have one change. */
public record Count(long families, long mutant) {
  /** No family was read, so nothing is known. */
  public static final Count NONE = new Count(0, 0);

  public boolean known() {
    return families > 0;
  }

  /** NaN if nothing is known. */
  public double fraction() {
    return (double) mutant / (double) families;
  }

  public Count plus(Count other) {
    return new Count(families + other.families, mutant + other.mutant);
  }
}
