package org.umibranch.molecules;

import java.util.Collections;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.fit.Reason;

/** What a target's findings leave standing of the stated protocol and input. */
public record Premises(Set<Reason> reasons) {
  private static final Set<Reason> OTHER_PROTOCOL =
      Set.of(
          Reason.TOO_MANY_LARGE_CLUSTERS,
          Reason.TOO_FEW_LARGE_CLUSTERS,
          Reason.BOTH_PRIMERS_NOT_STATED);

  public Premises {
    reasons = Set.copyOf(reasons);
  }

  /**
   * A protocol that the whole library contradicts is wrong at each target, even where that does not
   * show.
   */
  public static Premises of(Stream<Reason> ofTarget, Stream<Reason> ofLibrary) {
    Stream<Reason> ofProtocol =
        ofLibrary.filter(
            reason -> OTHER_PROTOCOL.contains(reason) || reason == Reason.TRANSFER_NOT_STATED);
    return new Premises(Stream.concat(ofTarget, ofProtocol).collect(Collectors.toSet()));
  }

  /** The step from families to molecules rests on the protocol, which findings may contradict. */
  public boolean protocolHolds() {
    return Collections.disjoint(reasons, OTHER_PROTOCOL);
  }

  /** Whether a copy may have left less than any rates that are weighed would give it. */
  public boolean weakBarcoding() {
    return !transferKnown() || reasons.contains(Reason.YIELD_TOO_LOW);
  }

  boolean transferKnown() {
    return !reasons.contains(Reason.TRANSFER_NOT_STATED);
  }

  /** The stated input, unless the clusters show that there was more. */
  public OptionalDouble mostInput(OptionalDouble stated) {
    return reasons.contains(Reason.YIELD_TOO_HIGH) ? OptionalDouble.empty() : stated;
  }
}
