package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.List;

/** Starts that seem to come from one primer. The first, its peak, gives it its name. */
final class Pileup {
  private final List<Start> starts = new ArrayList<>();
  private long umis;

  Pileup(Start peak) {
    add(peak);
  }

  void add(Start start) {
    starts.add(start);
    umis += start.umis();
  }

  /** Takes over a smaller pileup. Of two like halves the first by key leads, in every library. */
  void absorb(Pileup other) {
    boolean leads = other.peak().key() < peak().key() && 2 * other.peak().reads() >= peak().reads();
    starts.addAll(leads ? 0 : starts.size(), other.starts);
    umis += other.umis;
  }

  Start peak() {
    return starts.get(0);
  }

  List<Start> starts() {
    return starts;
  }

  long umis() {
    return umis;
  }
}
