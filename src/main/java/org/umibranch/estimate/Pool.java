package org.umibranch.estimate;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.protocols.ShareProfile;
import org.umibranch.estimate.solve.ChiSquare;

/**
 * The targets whose shares speak for the library, whose profile is D(x) = Σ D_i(x). A target is
 * left out if min D − min(D − D_i) − min D_i is beyond chance as a χ²₁. So it goes only if it
 * differs from the others, never because it differs from the protocol, and those that stay hold
 * most of the clusters. See step 7 of docs/evidence/method.md.
 *
 * @param members the places of those that stay, in the list that was given
 */
record Pool(List<Integer> members, ShareProfile profile) {
  /** One target's profile, and its clusters. */
  record Part(ShareProfile profile, double clusters) {}

  static Pool of(List<Part> parts, Priors priors) {
    List<Integer> members = new ArrayList<>();
    List<ShareProfile> own = new ArrayList<>();
    for (Part part : parts) {
      members.add(members.size());
      own.add(part.profile().withError(FitLimit.TARGET_SCATTER.value()));
    }
    ShareProfile all = own.stream().reduce(ShareProfile::plus).orElseThrow();
    double spare = parts.stream().mapToDouble(Part::clusters).sum() / 2;
    while (true) {
      int worst = -1;
      double worstGain = 0;
      double together = all.least();
      for (int member : members) {
        double apart = all.minus(own.get(member)).least() + own.get(member).least();
        if (parts.get(member).clusters() < spare && together - apart > worstGain) {
          worst = member;
          worstGain = together - apart;
        }
      }
      if (worst < 0 || ChiSquare.tail(worstGain, 1) * parts.size() >= FitLimit.OUTLYING_P.value()) {
        break;
      }
      members.remove(Integer.valueOf(worst));
      all = all.minus(own.get(worst));
      spare -= parts.get(worst).clusters();
    }
    return new Pool(members, sum(members.stream().map(parts::get).toList(), priors));
  }

  /**
   * Every target pays the priors on adapter PCR anew, so a fit that takes another peak for one
   * strand can gain a little at each with no evidence. The handicap grows as that gain would.
   */
  private static ShareProfile sum(List<Part> parts, Priors priors) {
    ShareProfile sum = parts.stream().map(Part::profile).reduce(ShareProfile::plus).orElseThrow();
    double handicap = priors.of(Prior.PANEL_HANDICAP) * (parts.size() - 1);
    return sum.withPrior(priors.of(Prior.PROTOCOL_SCALE), handicap)
        .withError(priors.of(Prior.SHARED_SHARE_ERROR) * errorLeftOut(sum, parts.size()));
  }

  /** The part of a typical target's standard error that adding the profiles averages away. */
  private static double errorLeftOut(ShareProfile sum, int targets) {
    double sd = sum.widthAtBest(targets * ChiSquare.CUTOFF) / (2 * Math.sqrt(ChiSquare.CUTOFF));
    return sd * Math.sqrt(1 - 1.0 / targets);
  }
}
