package org.umibranch.run.crosstalk;

import java.util.Locale;
import org.umibranch.constants.CrossTalkLimit;

/**
 * A pair of libraries that share more UMIs than chance gives, by their places in the run.
 *
 * @param sharedUmis the source's large families whose UMI the library has
 * @param readRate the library's foreign reads for each read of those families
 * @param foreignFamilies the sum of its consensus families' probabilities of being this source's
 */
public record Leak(
    int source,
    int library,
    Kind kind,
    long sharedUmis,
    double expectedUmis,
    double readRate,
    double foreignFamilies) {

  /** Whether more reads leaked than misread or hopping indexes explain. */
  public boolean isHeavy() {
    return kind == Kind.INDEX && readRate > CrossTalkLimit.MOST_HOPPING.value();
  }

  /** How the families got there. */
  public enum Kind {
    /** A steady fraction of each family's reads got the other library's index. */
    INDEX,
    /** Product got into the other tube and was amplified there. */
    CARRY_OVER;

    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
