package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.input.counts.Adapter;
import org.umibranch.input.counts.SequenceStart;

/** Starts that seem to come from one primer. The first, its peak, gives it its name. */
final class StartGroup {

  private final List<Start> starts = new ArrayList<>();
  private long umis;
  private boolean varied;

  StartGroup(Start peak) {
    add(peak);
  }

  /** The first is the peak. */
  static StartGroup of(List<Start> starts) {
    StartGroup group = new StartGroup(starts.get(0));
    starts.stream().skip(1).forEach(group::add);
    return group;
  }

  void add(Start start) {
    starts.add(start);
    umis += start.umis();
  }

  /** Takes over a smaller group. Of two like halves the first by key leads, in every library. */
  void absorb(StartGroup other) {
    boolean leads = other.peak().key() < peak().key() && 2 * other.peak().reads() >= peak().reads();
    starts.addAll(leads ? 0 : starts.size(), other.starts);
    umis += other.umis;
    varied |= other.varied;
  }

  /** Takes over a smaller group whose reads have the same primer before another template. */
  void absorbVariant(StartGroup other) {
    other.starts.forEach(this::add);
    varied = true;
  }

  boolean isVaried() {
    return varied;
  }

  long reads() {
    return starts.stream().mapToLong(Start::reads).sum();
  }

  Start peak() {
    return starts.get(0);
  }

  /** Those of its peak, if that is unaligned. */
  String bases() {
    return SequenceStart.letters(peak().key());
  }

  /** Whether its unaligned reads start within an adapter. */
  boolean isAdapter() {
    return reads() >= AmpliconLimit.FEW_UMIS.asInt() && Adapter.holds(bases());
  }

  List<Start> starts() {
    return starts;
  }

  long umis() {
    return umis;
  }

  /** The size of the group that the median UMI is in. */
  static long typicalUmis(List<StartGroup> groups) {
    long half = groups.stream().mapToLong(StartGroup::umis).sum() / 2;
    for (StartGroup group : largestFirst(groups)) {
      half -= group.umis();
      if (half < 0) {
        return group.umis();
      }
    }
    return 0;
  }

  static List<StartGroup> largestFirst(List<StartGroup> groups) {
    return groups.stream().sorted(Comparator.comparingLong(StartGroup::umis).reversed()).toList();
  }

  static List<Start> startsOf(List<StartGroup> groups) {
    return groups.stream().flatMap(group -> group.starts().stream()).toList();
  }
}
