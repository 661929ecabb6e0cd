package org.umibranch.family;

import java.util.List;
import java.util.Optional;

/**
 * One sample's families, ready to be fitted.
 *
 * @param targets in an order that does not depend on the order of the records; a target named
 *     {@link Target#UNSPLIT} is the only one that is on target
 * @param smallestKnownSize 2 if the input is known to leave out one-read families, otherwise 1
 * @param howRead the format, UMI source, grouping and filters that were used, for the report
 */
public record Library(
    String sample,
    List<Target> targets,
    Fates fates,
    int smallestKnownSize,
    List<Setting> howRead,
    ReadingSigns signs) {

  /** One line of "settings used", such as "UMI source" and "tag RX". */
  public record Setting(String name, String value) {
    private static final String UMI_SOURCE = "UMI source";

    public static Setting ofUmiSource(String value) {
      return new Setting(UMI_SOURCE, value);
    }
  }

  public Library {
    targets = List.copyOf(targets);
    howRead = List.copyOf(howRead);
  }

  /** A library of which only the family sizes are known. */
  public Library(
      String sample,
      List<Target> targets,
      Fates fates,
      int smallestKnownSize,
      List<Setting> howRead) {
    this(
        sample, targets, fates, smallestKnownSize, howRead, ReadingSigns.ofFinishedFamilies(false));
  }

  /** The share of the usable reads that lie outside every target; NaN if there are none. */
  public double offTargetShare() {
    double all = 0;
    double off = 0;
    for (Target target : targets) {
      all += (double) target.sizes().reads();
      off += target.onTarget() ? 0 : (double) target.sizes().reads();
    }
    return off / all;
  }

  /** As the sequencer counts them: a pair once, and those of no use too. */
  public long sequencedReads() {
    // A record of a consensus or of a table stands for many reads.
    return Math.max(
        fates.total() - fates.of(Fate.Kind.REDUNDANT),
        targets.stream().mapToLong(target -> target.sizes().reads()).sum());
  }

  /** Where the UMIs were found; empty if the input holds none. */
  public Optional<Setting> umiSource() {
    return howRead.stream()
        .filter(setting -> setting.name().equals(Setting.UMI_SOURCE))
        .findFirst();
  }

  public List<Target> onTargets() {
    return targets.stream().filter(Target::onTarget).toList();
  }

  /** The families of all on-target regions together. */
  public FamilySizes pooledSizes() {
    FamilySizes.Builder pooled = FamilySizes.builder();
    onTargets().forEach(target -> pooled.addAll(target.sizes()));
    return pooled.build();
  }
}
