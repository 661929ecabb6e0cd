package org.umibranch.variants;

import static org.umibranch.constants.VariantLimit.LEAST_ERRORS;
import static org.umibranch.constants.VariantLimit.LEAST_SHAPE;
import static org.umibranch.constants.VariantLimit.MOST_SHAPE;
import static org.umibranch.constants.VariantLimit.NOISY_SITES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import org.umibranch.molecules.FamilyLaw;
import org.umibranch.variants.Background.Rate;
import org.umibranch.variants.counts.Allele;
import org.umibranch.variants.counts.Change;
import org.umibranch.variants.counts.Count;
import org.umibranch.variants.counts.SiteCounts;

/** How the rate of errors varies over the normals' sites, for each kind of change. */
final class ErrorRates {

  /** One of the twelve substitutions, an insertion or a deletion. */
  private record Kind(Optional<Allele> ref, Allele alt) {
    static Kind at(SiteCounts sites, int site, Allele alt) {
      return new Kind(alt.isBase() ? sites.ref(site) : Optional.empty(), alt);
    }
  }

  private final SiteCounts normals;
  private final Map<Kind, Rate> laws = new HashMap<>();
  private long counts;

  /** Takes the normals' counts added up, and the families that one error typically reaches. */
  ErrorRates(SiteCounts normals, FamilyLaw clump) {
    this.normals = normals;
    for (Allele alt : Allele.ALL) {
      Map<Kind, List<Count>> byKind = new HashMap<>();
      for (int site = 0; site < normals.size(); site++) {
        Count count = normals.count(site, alt);
        if (count.known()) {
          byKind.computeIfAbsent(Kind.at(normals, site, alt), kind -> new ArrayList<>()).add(count);
          counts++;
        }
      }
      byKind.forEach((kind, sites) -> laws.put(kind, fit(sites, clump)));
    }
  }

  /** The changes for which a normal has a count. */
  long testable() {
    return counts;
  }

  /** Takes one of those changes. */
  Rate of(Change change) {
    return laws.get(Kind.at(normals, normals.find(change), change.slot().orElseThrow().allele()));
  }

  /**
   * By moments, in which a site weighs by its families. The cap keeps true variants out of them.
   */
  private static Rate fit(List<Count> sites, FamilyLaw clump) {
    double[] fractions = sites.stream().mapToDouble(Count::fraction).toArray();
    double cap =
        new KthSelector()
            .select(fractions, null, (int) ((1 - NOISY_SITES.value()) * (sites.size() - 1)));
    double[] families = sites.stream().mapToDouble(site -> (double) site.families()).toArray();
    double[] mutant =
        sites.stream()
            .mapToDouble(
                site ->
                    Math.min(
                        (double) site.mutant(),
                        Math.max(clump.inflation(), cap * (double) site.families())))
            .toArray();
    double mean =
        Math.max(StatUtils.sum(mutant), LEAST_ERRORS.value() * clump.mean())
            / StatUtils.sum(families);
    double excess = 0;
    for (int i = 0; i < mutant.length; i++) {
      double expected = mean * families[i];
      excess += (mutant[i] - expected) * (mutant[i] - expected) - clump.inflation() * expected;
    }
    double shape = mean * mean * StatUtils.sumSq(families) / Math.max(0, excess);
    double held = Math.max(LEAST_SHAPE.value(), Math.min(MOST_SHAPE.value(), shape));
    return new Rate(held, held / mean);
  }
}
