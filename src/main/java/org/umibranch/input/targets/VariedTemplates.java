package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.input.counts.SequenceStart;

/**
 * Joins the groups of an amplicon whose template varies, as a barcode or a marker gene does. They
 * have a primer or a flank in common, at the same place in the read.
 */
final class VariedTemplates {
  private static final int SEED_BASES = 10;
  private static final int MOST_SEARCHED = 20_000;
  private static final int MOST_SETS = 200;

  private static final String SIMSEN_SPACER_END = "GAAAGAGTGTCC";

  private static final int TAIL_BASES = AmpliconLimit.SHORTEST_TAIL.asInt();
  private static final Pattern REPEAT = Pattern.compile("|(.)(.)(\\1\\2)*\\1?");

  private static final int LONGEST_STAGGER = 8;
  private static final int FEWEST_IF_STAGGERED = 14;

  private VariedTemplates() {}

  /** Takes and returns groups in the order of their peaks' reads. */
  static List<StartGroup> join(List<StartGroup> groups) {
    Map<StartGroup, String> left = new LinkedHashMap<>();
    groups.forEach(group -> left.put(group, group.bases()));
    Set<StartGroup> kept = new LinkedHashSet<>(groups);
    int sets = 0;
    for (List<StartGroup> sharing : sharingASeed(groups)) {
      List<StartGroup> variants = sizeable(sharing.stream().filter(left::containsKey).toList());
      if (variants.size() < AmpliconLimit.FEWEST_VARIANTS.asInt()) {
        continue;
      }
      String pattern = patternOf(variants.stream().map(left::get).toList());
      if (isOneAmplicon(pattern, variants) && sets++ < MOST_SETS) {
        List<StartGroup> members =
            left.keySet().stream().filter(group -> fits(pattern, left.get(group))).toList();
        members.forEach(left::remove);
        members.stream()
            .skip(1)
            .forEach(
                member -> {
                  members.get(0).absorbVariant(member);
                  kept.remove(member);
                });
      }
    }
    return joinByTail(List.copyOf(kept));
  }

  /** Where a template varies from its first base, just the last few of a start may be its flank. */
  private static List<StartGroup> joinByTail(List<StartGroup> groups) {
    List<StartGroup> peaks =
        groups.stream()
            .filter(group -> !group.isVaried() && group.umis() >= AmpliconLimit.FEW_UMIS.asInt())
            .toList();
    double byChance = peaks.size() / Math.pow(4, TAIL_BASES);
    double fewest =
        Math.max(
            AmpliconLimit.FEWEST_VARIANTS.value(),
            AmpliconLimit.TAIL_TIMES_CHANCE.value() * byChance);
    Map<String, Long> uses =
        peaks.stream()
            .collect(Collectors.groupingBy(VariedTemplates::tailOf, Collectors.counting()));
    // The amplicons of a panel of microsatellites end alike too.
    uses.entrySet()
        .removeIf(
            tail -> (double) tail.getValue() < fewest || REPEAT.matcher(tail.getKey()).matches());
    Map<String, StartGroup> byTail = new HashMap<>();
    List<StartGroup> kept = new ArrayList<>();
    for (StartGroup group : groups) {
      String tail = tailOf(group);
      StartGroup largest =
          uses.containsKey(tail) && !group.isVaried() ? byTail.putIfAbsent(tail, group) : null;
      if (largest == null) {
        kept.add(group);
      } else {
        largest.absorbVariant(group);
      }
    }
    return kept;
  }

  /** Empty for a short read. */
  private static String tailOf(StartGroup group) {
    String bases = group.bases();
    return bases.length() < SequenceStart.BASES ? "" : bases.substring(bases.length() - TAIL_BASES);
  }

  /** The largest set first. */
  private static List<List<StartGroup>> sharingASeed(List<StartGroup> groups) {
    Map<Long, List<StartGroup>> bySeed = new LinkedHashMap<>();
    for (StartGroup group : groups.subList(0, Math.min(MOST_SEARCHED, groups.size()))) {
      int[] seeds = SequenceStart.words(group.peak().key(), SEED_BASES);
      for (int at = 0; at < seeds.length; at++) {
        bySeed
            .computeIfAbsent((long) at << Integer.SIZE | seeds[at], seed -> new ArrayList<>(1))
            .add(group);
      }
    }
    return bySeed.values().stream()
        .filter(set -> set.size() >= AmpliconLimit.FEWEST_VARIANTS.asInt())
        .sorted(Comparator.comparingInt(set -> -set.size()))
        .toList();
  }

  /**
   * Leaves out the strays of an amplicon that outweighs them, which are errors and side products.
   */
  private static List<StartGroup> sizeable(List<StartGroup> set) {
    long most = set.stream().mapToLong(StartGroup::umis).max().orElse(0);
    long all = set.stream().mapToLong(StartGroup::umis).sum();
    long least =
        2 * most < all
            ? 0
            : Math.max(AmpliconLimit.FEW_UMIS.asInt(), most / AmpliconLimit.STRAY_RATIO.asInt());
    return set.stream().filter(group -> group.umis() >= least).toList();
  }

  private static boolean isOneAmplicon(String pattern, List<StartGroup> variants) {
    int constant = pattern.replace("N", "").length();
    int stretch = pattern.replaceAll("^N+|N+$", "").length();
    boolean tooSmallForAPanel =
        StartGroup.typicalUmis(variants) < AmpliconLimit.UMIS_IN_A_PANEL.asInt()
            && !pattern.contains(SIMSEN_SPACER_END);
    return constant >= AmpliconLimit.FEWEST_CONSTANT.asInt()
        && (stretch >= AmpliconLimit.SPACER_BASES.asInt()
            || tooSmallForAPanel
            || pattern.startsWith("N"));
  }

  /** The base at each place where nearly all have the same, and N elsewhere. */
  static String patternOf(List<String> variants) {
    StringBuilder pattern = new StringBuilder("N".repeat(SequenceStart.BASES));
    for (int at = 0; at < pattern.length(); at++) {
      int place = at;
      for (char base : "ACGT".toCharArray()) {
        long with =
            variants.stream()
                .filter(bases -> place < bases.length() && bases.charAt(place) == base)
                .count();
        // Few variants agree by chance.
        if (with
            >= Math.max(
                AmpliconLimit.FEWEST_VARIANTS.asInt(),
                ReadingLimit.CONSTANT_BASE.value() * variants.size())) {
          pattern.setCharAt(place, base);
        }
      }
    }
    return pattern.toString();
  }

  private static boolean fits(String pattern, String bases) {
    for (int shift = -LONGEST_STAGGER; shift <= LONGEST_STAGGER; shift++) {
      int compared = 0;
      int errors = 0;
      for (int at = Math.max(0, -shift);
          at < Math.min(pattern.length(), bases.length() - shift);
          at++) {
        compared += pattern.charAt(at) == 'N' ? 0 : 1;
        errors +=
            pattern.charAt(at) == 'N' || pattern.charAt(at) == bases.charAt(at + shift) ? 0 : 1;
      }
      if (compared >= (shift == 0 ? AmpliconLimit.FEWEST_CONSTANT.asInt() : FEWEST_IF_STAGGERED)
          && errors <= compared / ReadingLimit.BASES_PER_ERROR.asInt()) {
        return true;
      }
    }
    return false;
  }
}
