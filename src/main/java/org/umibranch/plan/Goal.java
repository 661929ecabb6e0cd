package org.umibranch.plan;

import org.apache.commons.lang3.Validate;
import org.umibranch.molecules.DetectionLimit;
import org.umibranch.molecules.MoleculeCount;

/**
 * The limit that a plan is to reach. Each kind rests on an amount that is proportional to the
 * copies, so that one solver serves both.
 *
 * @param limit an allele fraction
 */
public record Goal(Kind kind, double limit) {
  /** Whether one mutant molecule is enough, or a call's mutant families are needed. */
  public enum Kind {
    DETECTION("detection limit"),
    CALLING("calling limit");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    public String option() {
      return "--" + words.replace(' ', '-');
    }

    @Override
    public String toString() {
      return words;
    }
  }

  public Goal {
    Validate.isTrue(
        limit >= 1e-9 && limit < 1,
        kind.option()
            + " is an allele fraction from 1e-9 to under 1, such as 0.001 for 0.1%, not "
            + limit);
  }

  double needed() {
    return kind == Kind.DETECTION ? DetectionLimit.moleculesFor(limit) : 1 / limit;
  }

  /** NaN if no fraction is enough. */
  double limitWith(double amount) {
    return kind == Kind.DETECTION ? DetectionLimit.of(amount) : MoleculeCount.callingLimit(amount);
  }
}
